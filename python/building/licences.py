"""Gathers the licences of the NuGet packages and of the .NET runtime that a build contains."""
from __future__ import annotations

import json
from pathlib import Path
from xml.etree import ElementTree

# A package that only names its licence gets the licence's standard text, under its own copyright.
_TEXTS = Path(__file__).parent / "licence-texts"


def notices(assets_file: Path, platform: str) -> str:
    """`assets_file` is the project.assets.json of the build. A licence that cannot be found ends it."""
    assets = json.loads(assets_file.read_text(encoding="utf-8"))
    targets = [libraries for target, libraries in assets["targets"].items() if target.endswith(f"/{platform}")]
    contained = [name for name, library in targets[0].items() if library["type"] == "package" and _has_code(library)]

    # A build fetches several runtime packs, of which all have the same licence and notices.
    (framework,) = assets["project"]["frameworks"].values()
    runtime = next(pack for pack in framework["downloadDependencies"] if pack["name"].startswith("Microsoft.NETCore.App.Runtime."))
    names = [*contained, f"{runtime['name']}/{runtime['version'].strip('[]').partition(',')[0]}"]
    folders = [next(Path(cache, name.lower()) for cache in assets["packageFolders"] if Path(cache, name.lower()).is_dir()) for name in names]
    return "Lineal contains the software below, each part under its own licence.\n" + "".join(map(_section, folders))


def _has_code(library: dict[str, dict[str, object]]) -> bool:
    return any(not path.endswith("_._") for kind in ("runtime", "native") for path in library.get(kind, {}))


def _section(package: Path) -> str:
    metadata = ElementTree.parse(next(package.glob("*.nuspec")))

    def stated(name: str) -> str:
        return metadata.findtext(f".//{{*}}{name}") or ""

    own = {path.name.upper().partition(".")[0]: path for path in package.iterdir()}
    standard = _TEXTS / f"{stated('license')}.txt"
    if "LICENSE" in own:
        licence = own["LICENSE"].read_text(encoding="utf-8-sig")
    elif standard.is_file():
        licence = f"{stated('copyright')}\nAuthors: {stated('authors')}\n\n{standard.read_text(encoding='utf-8')}"
    else:
        raise SystemExit(f"{stated('id')} has the licence '{stated('license')}', whose text is not in {_TEXTS}")
    others = own["THIRD-PARTY-NOTICES"].read_text(encoding="utf-8-sig") if "THIRD-PARTY-NOTICES" in own else ""
    return f"\n{'=' * 100}\n{stated('id')} {stated('version')} ({stated('license')})\n{'=' * 100}\n\n{licence}\n{others}"
