# Packs the product, and gives functions for making projects outside the repository that use it.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
work=$(mktemp -d)

# NuGet caches by version, so each run has its own.
version=1.0.0-test.$(date +%s)
trap 'rm -rf "$work" "${NUGET_PACKAGES:-$HOME/.nuget/packages}"/daylength*/"$version"' EXIT

fail() { echo "FAILED: $*" >&2; exit 1; }

# Shows a command's output only if it fails.
quietly() { "$@" >"$work/log" 2>&1 || { cat "$work/log" >&2; fail "$*"; }; }

# project NAME FRAMEWORK PROPERTIES [BODY]: makes a console project and enters it. BODY replaces the package reference.
project() {
  mkdir -p "$work/$1" && cd "$work/$1"
  cat >App.csproj <<XML
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <OutputType>Exe</OutputType>
    <TargetFramework>$2</TargetFramework>
    <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
    <RestoreAdditionalProjectSources>$work/feed</RestoreAdditionalProjectSources>
    $3
  </PropertyGroup>
  ${4-$reference}
</Project>
XML
}

# places COUNT: that many locations from 58° S to 72° N, as the items of a JSON list.
places() {
  LC_ALL=C awk -v count="$1" 'BEGIN { for (i = 1; i <= count; i++)
    printf "{ \"name\": \"P%d\", \"lat\": %.3f, \"lon\": %.3f, \"tz\": \"Europe/Warsaw\" },\n", i, -58 + 130 * i / count, (i * 7) % 40 }'
}

reference="<ItemGroup><PackageReference Include=\"DayLength\" Version=\"$version\" /></ItemGroup>"
quietly dotnet pack "$root/DayLength.sln" -o "$work/feed" -p:PackageVersion="$version"
