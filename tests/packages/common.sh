# Packs the product, and gives functions for making projects outside the repository that use it.
# DAYLENGTH_FEED names a folder of packages to use in place of packing.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
work=$(mktemp -d)
leftovers=("$work")
clean_up() { rm -rf "${leftovers[@]}"; }
trap clean_up EXIT

fail() { echo "FAILED: $*" >&2; exit 1; }

# Shows a command's output only if it fails.
quietly() { "$@" >"$work/log" 2>&1 || { cat "$work/log" >&2; fail "$*"; }; }

# pack SOURCE FEED VERSION [OPTIONS…]. The analyzers only take time here: the main build runs them.
pack() { quietly dotnet pack "$1/DayLength.sln" -o "$2" -p:PackageVersion="$3" -p:RunAnalyzers=false "${@:4}"; }

# copy_sources FOLDER: copies the work tree, without what is built from it.
copy_sources() {
  mkdir -p "$1"
  git -C "$root" ls-files -z --cached --others --exclude-standard | tar -c -C "$root" --null --ignore-failed-read -T - | tar -x -C "$1"
}

# project NAME FRAMEWORK PROPERTIES [BODY]: makes a console project and enters it. BODY replaces the package reference.
project() {
  mkdir -p "$work/$1" && cd "$work/$1"
  cat >"$1.csproj" <<XML
<Project Sdk="${sdk-Microsoft.NET.Sdk}">
  <PropertyGroup>
    <OutputType>Exe</OutputType>
    <TargetFramework>$2</TargetFramework>
    <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
    <RestoreAdditionalProjectSources>$feed</RestoreAdditionalProjectSources>
    $3
  </PropertyGroup>
  ${4-$reference}
</Project>
XML
}

# item KIND INCLUDE [ATTRIBUTES]: an item group, for a project's body.
item() { echo "<ItemGroup><$1 Include=\"$2\" ${3-} /></ItemGroup>"; }

# solution NAME…: prints the path of a solution of those projects. One build of it is much quicker than one of each.
solution() {
  { echo "<Solution>"; for name; do echo "<Project Path=\"$name/$name.csproj\" />"; done; echo "</Solution>"; } >"$work/all.slnx"
  echo "$work/all.slnx"
}

# run NAME: runs a project's debug build.
run() { dotnet "$work/$1"/bin/Debug/*/"$1.dll"; }

# warsaw FILE: writes a locations file, and a program for which prints_sunrise holds.
warsaw() {
  echo '{ "years": 2024, "locations": [{ "name": "Warsaw", "lat": 52.2, "lon": 20.9, "tz": "Europe/Warsaw" }] }' >"$1"
  echo 'class Program { static void Main() { System.Console.WriteLine(DayLength.Sunrise.Warsaw[2024][1, 23].Sunrise?.TimeOfDay); } }' \
    >Program.cs
}

# The time is from ordinary-days.csv.
prints_sunrise() { [ "$("$@")" = 07:30:35 ] || fail "the wrong time from: $*"; }

# places COUNT: that many locations from 58° S to 72° N, as the items of a JSON list.
places() {
  LC_ALL=C awk -v count="$1" 'BEGIN { for (i = 1; i <= count; i++)
    printf "{ \"name\": \"P%d\", \"lat\": %.3f, \"lon\": %.3f, \"tz\": \"Europe/Warsaw\" },\n", i, -58 + 130 * i / count, (i * 7) % 40 }'
}

if [ -n "${DAYLENGTH_FEED-}" ]; then
  feed=$(realpath "$DAYLENGTH_FEED")
  version=$(basename "$feed"/DayLength.Cli.any.*.nupkg .nupkg | cut -d. -f4-)
else
  # NuGet caches by version, so each run has its own. The README's commands would pass over a prerelease.
  feed=$work/feed version=99.0.$(($(date +%s) % 100000000))
  leftovers+=("${NUGET_PACKAGES:-$HOME/.nuget/packages}"/daylength{,.cli,.cli.linux-x64}/"$version")
  pack "$root" "$feed" "$version"
fi
reference=$(item PackageReference DayLength "Version=\"$version\"")
