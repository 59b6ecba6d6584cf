"""Writes `tests/released_api/`, which compiles only while every released item keeps its path and signature.

usage: api.py FOLDER      with rustdoc's JSON for the released libraries
"""

import json
import re
import subprocess
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from rust_syntax import Json, Syntax, Unnameable, angled, tagged

CRATES = ("numerics", "physics", "montecarlo", "analysis", "verify")
TESTS = Path(__file__).resolve().parents[2] / "tests/released_api"
# The traits that other crates may implement. The rest are sealed.
OPEN_TRAITS = {"IntoExact", "Observables", "SecondOrderTerm"}
UNNAMED_TRAITS = {"Freeze", "Sealed", "StructuralPartialEq", "UnsafeUnpin"}
# A generic type's traits are asked for at these arguments.
EXAMPLES = {"T": "f64", "N": "3", "O": "«montecarlo::Angularities»", "'a": "'static", "'de": "'static"}
NO_GENERICS: Json = {"params": [], "where_predicates": []}


def public_items(crate: Json, module: Json, path: str) -> Iterator[tuple[str, int]]:
    """Every documented path below a module, with the id of its item."""
    for child in (crate["index"][str(item)] for item in module["inner"]["module"]["items"]):
        kind, it = tagged(child["inner"])
        if kind == "module":
            yield from public_items(crate, child, f"{path}::{child['name']}")
        else:
            yield (
                (f"{path}::{it['name']}", it["id"])
                if kind == "use"
                else (f"{path}::{child['name']}", child["id"])
            )


def snake(path: str) -> str:
    return re.sub(r"(?<=[a-z])(?=[A-Z])", "_", "_".join(path.split("::")[1:])).lower()


def expression(type_: str) -> str:
    return type_.replace("<", "::<", 1)


def declared(names: list[str], types: list[str]) -> str:
    return ", ".join(f"{name}: {type_}" for name, type_ in zip(names, types, strict=True))


def function(syntax: Syntax, item: Json, callee: str, outer: Json = NO_GENERICS) -> str:
    """A pointer to the function, or a wrapper where a pointer's type cannot say it all."""
    it = item["inner"]["function"]
    names = [
        name if re.fullmatch(r"[a-z]\w*", name) else f"x{place}"
        for place, (name, _) in enumerate(it["sig"]["inputs"])
    ]
    inputs = [syntax.type(node) for _, node in it["sig"]["inputs"]]
    output, lifetimes = syntax.output(it["sig"]["output"]), []
    borrowing = syntax.substituting({"'_": "'s"}).output(it["sig"]["output"])
    if names[:1] == ["self"] and borrowing != output and len(re.findall("[&']", "".join(inputs))) > 1:
        inputs[0], output, lifetimes = inputs[0].replace("&", "&'s ", 1), borrowing, ["'s"]
    is_const = it["header"]["is_const"]
    if it["generics"] == NO_GENERICS and not (lifetimes or is_const or "impl " in output):
        return f"let _: fn({', '.join(inputs)}){output} = {callee};"
    names = ["it" if name == "self" else name for name in names]
    own = syntax.parameters(it["generics"])
    generics = sorted([*lifetimes, *syntax.parameters(outer), *own], key=lambda text: text[0] != "'")
    given = angled(text.removeprefix("const ").split(":")[0] for text in own if text[0] != "'")
    head = f"{'const ' * is_const}fn {item['name']}{angled(generics)}({declared(names, inputs)}){output}"
    call = f"{callee}{given and '::' + given}({', '.join(names)})"
    return f"{head}{syntax.where(outer, it['generics'])} {{ {call} }}"


class Library:
    """The test for one crate."""

    def __init__(self, crate: Json, syntax: Syntax) -> None:
        self.index, self.syntax = crate["index"], syntax

    def items(self, ids: list[int]) -> list[Json]:
        return [self.index[str(item)] for item in ids]

    def members(self, syntax: Syntax, ids: list[int], owner: str, outer: Json) -> Iterator[str]:
        for item in self.items(ids):
            kind, it = tagged(item["inner"])
            if kind == "function":
                yield function(syntax, item, f"{owner}::{item['name']}", outer)
            elif kind == "assoc_const":
                yield f"let _: {syntax.type(it['type'])} = {owner}::{item['name']};"

    def fields(self, shape: Json, type_: str, path: str, is_closed: bool) -> Iterator[str]:
        """Builds a struct or variant that cannot gain fields, and reads the fields of any other."""
        kind, it = tagged(shape)
        ids = it if kind == "tuple" else it["fields"] if it else []
        items = self.items([item for item in ids if item is not None])
        names = [item["name"] for item in items]
        types = [self.syntax.type(item["inner"]["struct_field"]) for item in items]
        if is_closed and it is None:
            yield f"let _: {type_} = {path};"
        elif is_closed and kind == "tuple" and None not in ids:
            yield f"let _: fn({', '.join(types)}) -> {type_} = {path};"
        elif is_closed and kind != "tuple" and not it["has_stripped_fields"]:
            yield f"let _ = |{declared(names, types)}| {path} {{ {', '.join(names)} }};"
        elif path != expression(type_):
            typed = " ".join(f"let _: {field} = {name};" for name, field in zip(names, types, strict=True))
            yield f"let _ = |it: {type_}| if let {path} {{ {', '.join([*names, '..'])} }} = it {{ {typed} }};"
        else:
            yield from (
                f"let _: fn({type_}) -> {field} = |it| it.{name};"
                for name, field in zip(names, types, strict=True)
            )

    def data_type(self, item: Json, path: str) -> Iterator[str]:
        kind, it = tagged(item["inner"])
        parameters = it["generics"]["params"]
        type_ = f"«{path}»" + angled(parameter["name"] for parameter in parameters)
        is_closed = "non_exhaustive" not in item["attrs"]
        body = []
        if defaults := [d for parameter in parameters if (d := tagged(parameter["kind"])[1].get("default"))]:
            body.append(
                f"let _: fn(«{path}») -> «{path}»{angled(map(self.syntax.type, defaults))} = |it| it;"
            )
        if kind == "struct":
            body += self.fields(it["kind"], type_, expression(type_), is_closed)
        else:
            variants = {f"«{path}»::{variant['name']}": variant for variant in self.items(it["variants"])}
            for name, variant in variants.items():
                body += self.fields(
                    variant["inner"]["variant"]["kind"], type_, name, "non_exhaustive" not in variant["attrs"]
                )
            if is_closed:
                patterns = " | ".join(name + " { .. }" for name in variants)
                body.append(f"let _ = |it: {type_}| match it {{ {patterns} => () }};")
        blocks = {self.head(it["generics"]): body}
        for block in (block["inner"]["impl"] for block in self.items(it["impls"])):
            if not block["trait"]:
                own, generics = self.syntax.type(block["for"]), block["generics"]
                syntax = self.syntax.substituting({"Self": own})
                members = self.members(syntax, block["items"], expression(own), generics)
                blocks.setdefault(self.head(generics), []).extend(members)
        filled = [(head, lines) for head, lines in blocks.items() if lines]
        for place, (head, lines) in enumerate(filled, 1):
            yield f"fn {snake(path)}{f'_{place}' * (place > 1)}{head} {{\n" + "\n".join(lines) + "\n}"

    def head(self, generics: Json) -> str:
        return f"{angled(self.syntax.parameters(generics))}(){self.syntax.where(generics)}"

    def trait(self, item: Json, path: str) -> Iterator[str]:
        it = item["inner"]["trait"]
        trait = f"«{path}»" + angled(parameter["name"] for parameter in it["generics"]["params"])
        syntax = self.syntax.substituting({"Self": "X"})
        implementor = {"name": f"X: {trait}", "kind": {"type": {}}}
        outer = {**it["generics"], "params": [*it["generics"]["params"], implementor]}
        body = list(self.members(syntax, it["items"], f"<X as {trait}>", outer))
        if parents := [bound for bound in it["bounds"] if "Sealed" not in str(bound)]:
            generics = angled(syntax.parameters(outer))
            body.append(f"fn parents{generics}(it: X) -> impl {syntax.bounds(parents)} {{ it }}")
        if it["is_dyn_compatible"]:
            body.append(f"let _: Option<&dyn {trait}> = None;")
        if item["name"] in OPEN_TRAITS:
            required = [
                member for member in self.items(it["items"]) if not member["inner"]["function"]["has_body"]
            ]
            generics = angled(self.syntax.parameters(it["generics"]))
            body += ["struct Mine;", f"impl{generics} {trait} for Mine {{", *map(self.stub, required), "}"]
        yield f"fn {snake(path)}{self.head(outer)} {{\n" + "\n".join(body) + "\n}"

    def stub(self, method: Json) -> str:
        it = method["inner"]["function"]
        inputs = (
            ("self: " if name == "self" else "_: ") + self.syntax.type(node)
            for name, node in it["sig"]["inputs"]
        )
        signature = re.sub(r"self: (&?)Self", r"\1self", ", ".join(inputs))
        generics = angled(self.syntax.parameters(it["generics"]))
        output = self.syntax.output(it["sig"]["output"])
        return f"fn {method['name']}{generics}({signature}){output} {{ unreachable!() }}"

    def implementations(self) -> Iterator[str]:
        syntax = self.syntax.substituting(EXAMPLES)
        traits: dict[str, set[str]] = {}
        for it in (item["inner"]["impl"] for item in self.index.values() if "impl" in item["inner"]):
            if (
                not it["trait"]
                or it["blanket_impl"]
                or it["is_negative"]
                or it["trait"]["path"] in UNNAMED_TRAITS
            ):
                continue
            try:
                type_ = syntax.substituting({"'_": "'static"}).type(it["for"])
                own = syntax.substituting({"Self": type_, "'_": "'static"})
                members = [item for item in self.items(it["items"]) if "assoc_type" in item["inner"]]
                types = [
                    f"{item['name']} = {own.type(item['inner']['assoc_type']['type'])}" for item in members
                ]
                traits.setdefault(type_, set()).add(own.path(it["trait"], types))
            except Unnameable:
                continue
        for type_, names in sorted(traits.items()):
            yield f"implements!({type_}: {', '.join(sorted(names))});"

    def source(self, paths: list[tuple[str, int]]) -> Iterator[str]:
        free = []
        for path, id_ in sorted(paths):
            if self.syntax.name(id_) != f"«{path}»":
                yield f"use {path} as _;"
                continue
            item = self.index[str(id_)]
            kind, it = tagged(item["inner"])
            if kind in ("struct", "enum"):
                yield from self.data_type(item, path)
            elif kind == "trait":
                yield from self.trait(item, path)
            elif kind == "function":
                free.append(function(self.syntax, {**item, "name": snake(path)}, path))
            elif kind == "constant":
                free.append(f"const _: {self.syntax.type(it['type'])} = {path};")
            else:
                alias = f"«{path}»" + angled(parameter["name"] for parameter in it["generics"]["params"])
                generics = angled(self.syntax.parameters(it["generics"]))
                meaning = self.syntax.type(it["type"])
                free.append(f"fn {snake(path)}{generics}(it: {alias}) -> {meaning} {{ it }}")
        yield "fn functions_and_constants() {\n" + "\n".join(free) + "\n}"
        yield "\n".join(self.implementations())


def with_imports(source: str) -> str:
    """Imports every name that means one thing only, and leaves the full paths of the others."""
    paths = set(re.findall("«(.*?)»", source))
    count = Counter(path.split("::")[-1] for path in paths)
    short = {path: name for path in paths if count[name := path.split("::")[-1]] == 1}
    modules: dict[str, list[str]] = {}
    for path, name in sorted(short.items()):
        modules.setdefault(path.removesuffix(f"::{name}"), []).append(name)
    imports = "".join(f"use {module}::{{{', '.join(names)}}};\n" for module, names in modules.items())
    return imports + "\n" + re.sub("«(.*?)»", lambda found: short.get(found[1]) or found[1], source)


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    crates = {name: json.loads((Path(sys.argv[1]) / f"{name}.json").read_text()) for name in CRATES}
    paths = {name: list(public_items(it, it["index"][str(it["root"])], name)) for name, it in crates.items()}
    public: dict[tuple[str, ...], str] = {}
    for name, crate in crates.items():
        for path, item in sorted(paths[name], key=lambda pair: len(pair[0])):
            public.setdefault(tuple(crate["paths"][str(item)]["path"]), path)
    for name, crate in crates.items():
        source = "\n\n".join(Library(crate, Syntax(crate["paths"], public)).source(paths[name]))
        head = f"//! `{name}` 0.1.0. Written by `validation/released/api.py`.\n\n"
        (TESTS / f"{name}.rs").write_text(head + with_imports(source) + "\n")
    subprocess.run(["rustfmt", "--edition", "2024", TESTS / "main.rs"], check=True)


if __name__ == "__main__":
    main()
