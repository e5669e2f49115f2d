<linker>
  <!-- For Trimming.targets. Each entry removes only the attributes that name our converter. -->
  <assembly fullname="System.Text.Json">
    <type fullname="System.Text.Json.Serialization.JsonConverterAttribute">
      <attribute internal="RemoveAttributeInstances">
        <argument type="System.Object">
          <argument type="System.Type">DayLength.CompilerServices.JsonTextConverter, DayLength</argument>
        </argument>
      </attribute>
    </type>
  </assembly>
  <assembly fullname="System.ObjectModel">
    <type fullname="System.ComponentModel.TypeConverterAttribute">
      <attribute internal="RemoveAttributeInstances">
        <argument type="System.Object">
          <argument type="System.Type">DayLength.Grammar.TextTypeConverter, DayLength</argument>
        </argument>
      </attribute>
    </type>
  </assembly>
</linker>
