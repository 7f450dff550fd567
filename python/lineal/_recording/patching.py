"""Puts a hook in front of a library's function, whether the library is imported already or later, and takes it away again."""
from __future__ import annotations

import functools
import sys
from collections.abc import Callable, Mapping, Sequence
from importlib.machinery import ModuleSpec
from types import FunctionType, ModuleType
from typing import Any, TypeVar

Function = Callable[..., Any]

# A hook gets the original function, and the call's arguments and keywords.
Hook = Callable[[Function, Sequence[Any], Mapping[str, Any]], Any]

# Python's warnings pass over the frames of any file that has "importlib" and "_bootstrap" in its name.
UNSEEN_FILE = "<a hook of lineal, which warnings pass over like importlib._bootstrap>"

_F = TypeVar("_F", bound=Function)


def unseen_by_warnings(function: _F) -> _F:
    """For a function that stands between the user's code and a solver, so that the solver's warnings still point at the user's line."""
    function.__code__ = function.__code__.replace(co_filename=UNSEEN_FILE)
    return function


class Patches:
    """The hooks of one capture, by module and by the function's name in it, such as "OSQP.solve"."""

    def __init__(self, hooks: Mapping[str, Mapping[str, Hook]]) -> None:
        self._hooks = hooks
        self._undo: list[Callable[[], object]] = []
        self._searching: set[str] = set()

    def apply(self) -> None:
        sys.meta_path.insert(0, self)
        self._undo.append(lambda: sys.meta_path.remove(self))
        for name in self._hooks:
            if sys.modules.get(name) is not None:
                self._patch(name, sys.modules[name])

    def undo(self) -> None:
        while self._undo:
            self._undo.pop()()

    def find_spec(self, fullname: str, path: Sequence[str] | None, target: ModuleType | None = None) -> ModuleSpec | None:
        """As a finder of modules: what the other finders find, with a loader that patches the module once it has run."""
        if fullname not in self._hooks or fullname in self._searching:
            return None
        self._searching.add(fullname)
        try:
            specs = (finder.find_spec(fullname, path, target) for finder in sys.meta_path if hasattr(finder, "find_spec"))
            spec = next((spec for spec in specs if spec is not None), None)
        finally:
            self._searching.discard(fullname)
        if spec is not None and hasattr(spec.loader, "exec_module"):
            loader: Any = _PatchingLoader(spec, functools.partial(self._patch, fullname))
            spec.loader = loader
        return spec

    def _patch(self, module_name: str, module: ModuleType) -> None:
        for name, hook in self._hooks[module_name].items():
            class_name, _, function_name = name.rpartition(".")
            owner = getattr(module, class_name, None) if class_name else module
            function = getattr(owner, function_name, None)
            if isinstance(function, FunctionType) and function.__closure__ is None and not class_name:
                self._replace_code(function, hook)
            elif callable(function):
                self._rebind(owner, function_name, function, hook)

    def _replace_code(self, function: FunctionType, hook: Hook) -> None:
        """Changes the function itself, so that the hook is also reached through every name that was bound to it earlier."""
        code, attributes = function.__code__, dict(vars(function))
        original = FunctionType(code, function.__globals__, function.__name__, function.__defaults__)
        original.__kwdefaults__ = function.__kwdefaults__
        functools.update_wrapper(original, function)
        original.__dict__ = attributes

        @unseen_by_warnings
        def call(args: Sequence[Any], keywords: Mapping[str, Any]) -> Any:
            return hook(original, args, keywords)

        def restore() -> None:
            function.__code__ = code
            function.__dict__ = attributes

        constants = tuple(call if constant == "the hook" else constant for constant in _forward.__code__.co_consts)
        function.__code__ = _forward.__code__.replace(co_consts=constants, co_name=code.co_name)

        # inspect.signature follows this attribute.
        setattr(function, "__wrapped__", original)
        self._undo.append(restore)

    def _rebind(self, owner: Any, name: str, function: Function, hook: Hook) -> None:
        """For a method, or a compiled function: replaces it in its class, or in every module that has imported it."""
        @functools.wraps(function)
        @unseen_by_warnings
        def hooked(*args: Any, **keywords: Any) -> Any:
            return hook(function, args, keywords)

        if isinstance(owner, type):
            setattr(owner, name, hooked)
            self._undo.append(lambda: setattr(owner, name, function))
        else:
            _replace_in_modules(function, hooked)
            self._undo.append(lambda: _replace_in_modules(hooked, function))


class _PatchingLoader:
    def __init__(self, spec: ModuleSpec, patch: Callable[[ModuleType], None]) -> None:
        self._spec = spec
        self._loader: Any = spec.loader
        self._patch = patch

    def __getattr__(self, name: str) -> Any:
        return getattr(self._loader, name)

    @unseen_by_warnings
    def exec_module(self, module: ModuleType) -> None:
        self._spec.loader = module.__loader__ = self._loader
        self._loader.exec_module(module)
        self._patch(module)


@unseen_by_warnings
def _forward(*args: Any, **keywords: Any) -> Any:
    # This code runs with the globals of the function that it is put into. So the hook goes into its constants, in place of the string.
    call: Any = "the hook"
    return call(args, keywords)


def _replace_in_modules(old: Function, new: Function) -> None:
    for module in list(sys.modules.values()):
        # Any other way to a lazy module's names would load it.
        names = object.__getattribute__(module, "__dict__") if issubclass(type(module), ModuleType) else {}
        names.update({name: new for name, value in list(names.items()) if value is old})
