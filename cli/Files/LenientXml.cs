using System.Xml;
using System.Xml.Linq;
using DayLength.Builder.Text;

namespace DayLength.Cli.Files;

/// <summary>
/// XML from other programs, which often use prefixes that they never declare. Names lose their prefixes here. A document type is passed
/// over, so no entity is expanded and no other file or address is ever opened.
/// </summary>
internal static class LenientXml
{
    private const int MostDepth = 100,
        MostElements = 1_000_000;

    public static bool Opens(string text) => text.AsSpan().TrimStart() is ['<', ..];

    /// <param name="attributes">The attributes that are wanted.</param>
    /// <param name="bulky">The elements whose content is not wanted, and may be most of the file.</param>
    public static XElement Parse(string text, string[] attributes, string[] bulky)
    {
        using var reader = new XmlTextReader(new StringReader(text.TrimStart()))
        {
            DtdProcessing = DtdProcessing.Ignore,
            XmlResolver = null,
            EntityHandling = EntityHandling.ExpandEntities,
            Namespaces = false,
        };
        try
        {
            return Read(reader, attributes, bulky);
        }
        catch (XmlException broken)
        {
            throw new UsageException($"The file is not valid XML: {broken.Message}");
        }
    }

    private static XElement Read(XmlReader reader, string[] attributes, string[] bulky)
    {
        // This holds the open element at each depth, or null inside a bulky one.
        var open = new XElement?[MostDepth + 1];
        for (int count = 0; reader.Read();)
        {
            XElement? outer = reader.Depth > 0 ? open[reader.Depth - 1] : null,
                parent = bulky.Contains(outer?.Name.LocalName) ? null : outer;
            if (reader.NodeType is XmlNodeType.Text or XmlNodeType.CDATA)
            {
                parent?.Add(new XText(reader.Value));
            }
            else if (reader.NodeType == XmlNodeType.Element)
            {
                XElement? element = parent is not null || reader.Depth == 0 ? Start(reader, attributes) : null;
                if (reader.Depth >= MostDepth || (element is not null && ++count > MostElements))
                {
                    throw new UsageException($"The file has more than {MostElements.Grouped()} elements, or nests them {MostDepth} deep.");
                }

                parent?.Add(element);
                open[reader.Depth] = element;
            }
        }

        return open[0]!;
    }

    private static XElement Start(XmlReader reader, string[] attributes)
    {
        var element = new XElement(reader.Name[(reader.Name.LastIndexOf(':') + 1)..]);
        foreach (string attribute in attributes)
        {
            element.SetAttributeValue(attribute, reader.GetAttribute(attribute));
        }

        return element;
    }
}
