"""Explains a right answer, finds the mistake behind a wrong one, and checks a student's working.

`tutor.explain(...)` is the public function, and Python binds that same name to this package as soon as any
module in it is imported. So the package itself can be called.
"""

import sys
from types import ModuleType
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from tutor.explain.explanation import Explanation


class _CallablePackage(ModuleType):
    def __call__(self, *args: Any, **kwargs: Any) -> "Explanation":
        return self.__wrapped__(*args, **kwargs)  # type: ignore[no-any-return]

    @property
    def __wrapped__(self) -> Any:
        """The function itself, where `inspect.signature` and editors look for its arguments."""
        from tutor.explain.explanation import explain

        return explain


sys.modules[__name__].__class__ = _CallablePackage
