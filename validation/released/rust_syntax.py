"""Writes the types and bounds of rustdoc's JSON (format 57) as Rust source."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

Json = Any
"""A node of rustdoc's output."""

PRELUDE = {
    *("AsRef", "Box", "Clone", "Copy", "Default", "DoubleEndedIterator", "Eq", "ExactSizeIterator", "Fn"),
    *("FnMut", "FnOnce", "From", "Into", "IntoIterator", "Iterator", "Option", "Ord", "PartialEq"),
    *("PartialOrd", "Send", "Sized", "String", "Sync", "TryFrom", "Unpin", "Vec"),
}


class Unnameable(Exception):
    """A type or trait that has no documented public path."""


def tagged(node: Json) -> tuple[str, Json]:
    """The variant of one of rustdoc's enums, and its content."""
    return (node, None) if isinstance(node, str) else next(iter(node.items()))


def angled(parts: Iterable[str]) -> str:
    return f"<{text}>" if (text := ", ".join(parts)) else ""


@dataclass(frozen=True)
class Syntax:
    """Paths are written in full, between « and », for the caller to shorten."""

    definitions: Json
    """Where each id is defined."""
    public: Mapping[tuple[str, ...], str]
    """The public path of each of our definitions."""
    substitutes: Mapping[str, str] = field(default_factory=dict)
    """What to write for `Self`, other parameters and lifetimes."""

    def substituting(self, substitutes: Mapping[str, str]) -> "Syntax":
        return replace(self, substitutes={**self.substitutes, **substitutes})

    def parameter(self, name: str) -> str:
        return self.substitutes.get(name, name)

    def name(self, item: int) -> str:
        path = tuple(self.definitions[str(item)]["path"])
        if path in self.public:
            return f"«{self.public[path]}»"
        if path[0] in ("core", "alloc", "std"):
            return path[-1] if path[-1] in PRELUDE else f"«std::{path[1]}::{path[-1]}»"
        if path[0] in ("rug", "serde_core"):
            return f"«{path[0].removesuffix('_core')}::{path[-1]}»"
        raise Unnameable("::".join(path))

    def path(self, node: Json, constraints: Iterable[str] = ()) -> str:
        kind, given = tagged(node["args"] or {"angle_bracketed": {"args": [], "constraints": []}})
        if kind == "parenthesized":
            inputs = ", ".join(map(self.type, given["inputs"]))
            return f"{self.name(node['id'])}({inputs}){self.output(given['output'])}"
        bound = map(self.constraint, given["constraints"])
        return self.name(node["id"]) + angled([*map(self.argument, given["args"]), *bound, *constraints])

    def constraint(self, node: Json) -> str:
        kind, it = tagged(node["binding"])
        return (
            f"{node['name']} = {self.type(it['type'])}"
            if kind == "equality"
            else f"{node['name']}: {self.bounds(it)}"
        )

    def argument(self, node: Json) -> str:
        kind, it = tagged(node)
        return self.type(it) if kind == "type" else self.parameter(it if kind == "lifetime" else it["expr"])

    def output(self, node: Json) -> str:
        return f" -> {self.type(node)}" if node else ""

    def type(self, node: Json) -> str:
        kind, it = tagged(node)
        match kind:
            case "primitive" | "generic":
                return self.parameter(it)
            case "resolved_path":
                return self.path(it)
            case "borrowed_ref":
                lifetime = self.parameter(it["lifetime"] or "'_")
                words = [lifetime] * (lifetime != "'_") + ["mut"] * bool(it["is_mutable"])
                return "&" + " ".join([*words, self.type(it["type"])])
            case "slice":
                return f"[{self.type(it)}]"
            case "array":
                return f"[{self.type(it['type'])}; {self.parameter(it['len'])}]"
            case "tuple":
                return f"({', '.join(map(self.type, it))})"
            case "impl_trait":
                return "impl " + self.bounds(it)
            case "dyn_trait":
                return "dyn " + " + ".join(self.path(bound["trait"]) for bound in it["traits"])
            case "qualified_path":
                return f"<{self.type(it['self_type'])} as {self.path(it['trait'])}>::{it['name']}"
        raise NotImplementedError(kind)

    def bounds(self, nodes: Json) -> str:
        def bound(kind: str, it: Json) -> str:
            if kind == "trait_bound":
                return ("?" if it["modifier"] == "maybe" else "") + self.path(it["trait"])
            return self.parameter(it) if kind == "outlives" else f"use<{', '.join(tagged(x)[1] for x in it)}>"

        return " + ".join(bound(*tagged(node)) for node in nodes)

    def parameters(self, generics: Json) -> list[str]:
        """Each generic parameter with its bounds. Those that `impl Trait` stands for are left out."""
        declared = []
        for parameter in generics["params"]:
            name, (kind, it) = parameter["name"], tagged(parameter["kind"])
            if kind == "const":
                declared.append(f"const {name}: {self.type(it['type'])}")
            elif not it.get("is_synthetic"):
                declared.append(f"{name}: {self.bounds(it['bounds'])}" if it.get("bounds") else name)
        return declared

    def where(self, *generics: Json) -> str:
        predicates = [it["bound_predicate"] for node in generics for it in node["where_predicates"]]
        text = ", ".join(f"{self.type(it['type'])}: {self.bounds(it['bounds'])}" for it in predicates)
        return f" where {text}" if text else ""
