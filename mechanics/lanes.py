"""Eight rows side by side, so that one instruction of the processor works on all of them.

In a kernel, `Lanes` is a number with one value for each row in hand. It takes + − × /, `abs`,
`min`, `max`, and `sqrt`, `log` and `floor` from `math`, alone or with plain numbers. A comparison
gives a `Mask`, which takes & | ~. Rows cannot branch apart, so `where` stands for `if`. No lane
reads another: a row's answer does not depend on its neighbours.

`where`, `anywhere` and `like` also take plain numbers, so one function can serve both kinds.
The compiler fits the eight lanes to whatever vector instructions the processor has.
"""

import math
import operator
from collections.abc import Callable
from functools import partial
from typing import Any, TypeAlias

import numpy as np
from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.core.typeconv import Conversion
from numba.extending import (
    intrinsic,
    lower_builtin,
    lower_cast,
    models,
    register_model,
    type_callable,
)

from shellproof.mechanics.section import Floats

WIDTH = 8

Lanes: TypeAlias = Any
Mask: TypeAlias = Any
LaneArray: TypeAlias = Any  # an array whose entries are `Lanes`


def room_for(count: int) -> Floats:
    """Zeros for `count` values of `Lanes`, none of which straddles a line of the cache."""
    zeros = np.zeros((count + 1) * WIDTH)
    first = -(zeros.__array_interface__["data"][0] // zeros.itemsize) % WIDTH
    return zeros[first : first + count * WIDTH]


class _Vector(types.Type):
    def __init__(self, name: str, plain: Any) -> None:
        super().__init__(name)
        self.plain = plain

    def can_convert_from(self, context: Any, other: Any) -> Any:
        is_plain = isinstance(other, types.Boolean if self is _MASK else types.Number)
        return Conversion.safe if is_plain else None


_LANES, _MASK = _Vector("lanes", types.float64), _Vector("mask", types.boolean)


@register_model(_Vector)
class _Model(models.PrimitiveModel):
    def __init__(self, manager: Any, kind: _Vector) -> None:
        entry = ir.IntType(1) if kind is _MASK else ir.DoubleType()
        super().__init__(manager, kind, ir.VectorType(entry, WIDTH))


@lower_cast(types.Number, _Vector)
@lower_cast(types.Boolean, _Vector)
def _spread(context: Any, builder: Any, given: Any, kind: _Vector, value: Any) -> Any:
    empty, index = ir.Constant(context.get_value_type(kind), None), ir.IntType(32)
    first = builder.insert_element(empty, context.cast(builder, value, given, kind.plain), index(0))
    return builder.shuffle_vector(first, empty, ir.Constant(ir.VectorType(index, WIDTH), None))


def _define(
    name: Any, count: int, takes: _Vector, gives: _Vector, emit: Callable[..., Any]
) -> None:
    """Teach numba an operation with `count` operands. It spreads any plain ones over the lanes."""

    def typed(*kinds: Any) -> Any:
        return gives(*[takes] * count) if takes in kinds else None

    typer = (lambda a: typed(a)) if count == 1 else (lambda a, b: typed(a, b))
    type_callable(name)(lambda _: typer)
    lower_builtin(name, *[_Vector] * count)(lambda _, builder, __, values: emit(builder, *values))


def _llvm(name: str, builder: Any, value: Any) -> Any:
    form = ir.FunctionType(value.type, [value.type])
    called = cgutils.get_or_insert_function(builder.module, form, f"llvm.{name}.v{WIDTH}f64")
    return builder.call(called, [value])


def _compare(sign: str, builder: Any, a: Any, b: Any) -> Any:
    return (builder.fcmp_unordered if sign == "!=" else builder.fcmp_ordered)(sign, a, b)


def _extreme(sign: str, builder: Any, a: Any, b: Any) -> Any:
    """As in Python, the first unless the second beats it."""
    return builder.select(builder.fcmp_ordered(sign, b, a), b, a)


def _logarithm(builder: Any, value: Any) -> Any:
    """Of a positive, finite number. The C library's would take the lanes one at a time.

    With value = m·2ᵉ and m within √2 of 1, ln m is the series for 2·atanh((m − 1)/(m + 1)).
    """
    number, whole = value.type, ir.VectorType(ir.IntType(64), WIDTH)
    bits, least = builder.bitcast(value, whole), int(np.sqrt(0.5).view(np.int64))
    e = builder.ashr(builder.sub(bits, whole(least)), whole(52))
    m = builder.bitcast(builder.sub(bits, builder.shl(e, whole(52))), number)
    s = builder.fdiv(builder.fsub(m, number(1.0)), builder.fadd(m, number(1.0)))
    square, series = builder.fmul(s, s), number(2 / 19)
    for odd in range(17, 0, -2):
        series = builder.fadd(builder.fmul(series, square), number(2 / odd))
    twos = builder.fmul(builder.sitofp(e, number), number(math.log(2)))
    return builder.fadd(twos, builder.fmul(s, series))


for _kind, _names in (
    (_LANES, {"add": "fadd", "sub": "fsub", "mul": "fmul", "truediv": "fdiv"}),
    (_MASK, {"and": "and_", "or": "or_"}),
):
    for _name, _instruction in _names.items():
        for _form in (f"__{_name}__", f"__i{_name}__"):
            _define(getattr(operator, _form), 2, _kind, _kind, getattr(ir.IRBuilder, _instruction))
for _name, _sign in {"lt": "<", "le": "<=", "gt": ">", "ge": ">=", "eq": "==", "ne": "!="}.items():
    _define(getattr(operator, _name), 2, _LANES, _MASK, partial(_compare, _sign))
_define(min, 2, _LANES, _LANES, partial(_extreme, "<"))
_define(max, 2, _LANES, _LANES, partial(_extreme, ">"))
_define(abs, 1, _LANES, _LANES, partial(_llvm, "fabs"))
_define(math.sqrt, 1, _LANES, _LANES, partial(_llvm, "sqrt"))
_define(math.floor, 1, _LANES, _LANES, partial(_llvm, "floor"))
_define(math.log, 1, _LANES, _LANES, _logarithm)
_define(operator.neg, 1, _LANES, _LANES, ir.IRBuilder.fneg)
_define(operator.invert, 1, _MASK, _MASK, ir.IRBuilder.not_)


@intrinsic
def where(_: Any, mask: Any, then: Any, otherwise: Any) -> Any:
    """`then` where the mask holds, and `otherwise` elsewhere. Both are numbers."""
    kind = _LANES if mask is _MASK or _LANES in (then, otherwise) else types.float64
    condition = _MASK if mask is _MASK else types.boolean
    return kind(condition, kind, kind), lambda _, builder, __, values: builder.select(*values)


@intrinsic
def like(_: Any, model: Any, value: Any) -> Any:
    """The number `value`, in every lane if `model`, a number or an array, has lanes."""
    kind = _LANES if getattr(model, "dtype", model) is _LANES else types.float64
    return kind(model, kind), lambda *given: given[3][1]


@intrinsic
def spread(_: Any, value: Any) -> Any:
    """A number or a truth in every lane."""
    kind = _MASK if isinstance(value, types.Boolean) else _LANES
    return kind(kind), lambda *given: given[3][0]


@intrinsic
def anywhere(_: Any, mask: Any) -> Any:
    """Whether the mask holds in any lane."""

    def emit(_: Any, builder: Any, __: Any, values: Any) -> Any:
        bits = ir.IntType(WIDTH if mask is _MASK else 1)
        return builder.icmp_unsigned("!=", builder.bitcast(values[0], bits), bits(0))

    return types.boolean(mask), emit


@intrinsic
def in_lane(_: Any, value: Any, lane: Any) -> Any:
    """The plain number or truth in one lane."""
    form = value.plain(value, types.intp)
    return form, lambda _, builder, __, values: builder.extract_element(*values)


@intrinsic
def only(_: Any, lane: Any) -> Any:
    """The mask of one lane."""

    def emit(context: Any, builder: Any, _: Any, values: Any) -> Any:
        bit = builder.shl(ir.IntType(WIDTH)(1), builder.trunc(values[0], ir.IntType(WIDTH)))
        return builder.bitcast(bit, context.get_value_type(_MASK))

    return _MASK(types.intp), emit


@intrinsic
def lanes_at(_: Any, floats: Any, first: Any, shape: Any) -> Any:
    """A `LaneArray` laid over contiguous floats, from their `first` set of eight."""
    kind = types.Array(_LANES, len(shape), "C", aligned=False)

    def emit(context: Any, builder: Any, _: Any, values: Any) -> Any:
        from numba.np.arrayobj import populate_array  # slow, and needed only to compile

        data = context.make_array(floats)(context, builder, values[0]).data
        data = builder.bitcast(data, context.get_data_type(_LANES).as_pointer())
        sizes = cgutils.unpack_tuple(builder, values[2])
        strides = [size := context.get_constant(types.intp, 8 * WIDTH)]
        for each in sizes[:0:-1]:
            strides.insert(0, builder.mul(strides[0], each))
        array = context.make_array(kind)(context, builder)
        data = builder.gep(data, [values[1]])
        populate_array(array, data, sizes, strides, size, meminfo=None)
        return array._getvalue()

    is_contiguous = floats.layout == "C" and floats.dtype == types.float64
    form = kind(floats, types.intp, types.UniTuple(types.intp, len(shape)))
    return (form, emit) if is_contiguous else None
