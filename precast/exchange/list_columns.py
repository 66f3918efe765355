"""The columns of a piece list. Each is named after the field of a Mark that it fills."""

import re
from functools import cache

from precast.calc.errors import BadInput
from precast.calc.text import Text, label
from precast.calc.units import CM, M
from precast.codes.nbr6118.concrete import Aggregate
from precast.codes.nbr9062.deflection import Use
from precast.codes.nbr9062.regime import Regime
from precast.design.mark import Kind
from precast.exchange.kinds import kind_named, kind_words
from precast.exchange.notation import as_bars, as_loop, as_section, as_stirrups
from precast.exchange.tables.cells import Parser, Spelling, as_choice, as_number, as_text, as_whole, excerpt
from precast.exchange.tables.columns import Column
from precast.exchange.tables.dates import as_date
from precast.exchange.tables.sheets import Cell
from precast.exchange.words import fold, spellings

KEPT = object()
_EXPOSURE_CLASSES = {"I": "i 1 fraca", "II": "ii 2 moderada", "III": "iii 3 forte", "IV": "iv 4 muitoforte"}


@cache
def _regime_words() -> dict[str, Regime]:
    factory = "pré-fabricado,pré-fabricada,prefabricado,prefabricada,fábrica,prefabricated"
    site = "pré-moldado,pré-moldada,premoldado,premoldada,canteiro,obra"
    return spellings(Regime, {Regime.FACTORY: factory, Regime.SITE: site})


def _unless_kept(parse: Parser) -> Parser:
    """Words in brackets, as “(I section)”, stand for what a row cannot hold, and leave it as the mark has it."""
    return lambda cell, spelling: KEPT if re.fullmatch(r"\([^()\d]+\)", as_text(cell)) else parse(cell, spelling)


def _as_kind(cell: Cell, spelling: Spelling) -> Kind:
    return kind_named(as_text(cell)) or as_choice(kind_words)(cell, spelling)


def _as_exposure_class(cell: Cell, _: Spelling) -> str:
    written = re.sub(r"^(caa|classe|class)| ", "", fold(re.split(r"[:(]", as_text(cell))[0]))
    for numeral, names in _EXPOSURE_CLASSES.items():
        if written in names.split():
            return numeral
    raise BadInput(
        Text("must be one of {choices}, not “{value}”", choices=list(_EXPOSURE_CLASSES), value=excerpt(cell))
    )


def _as_strength(cell: Cell, spelling: Spelling) -> float:
    """A figure, or a class such as C40."""
    if strength_class := re.fullmatch(r"[cC][ -]?(\d\d)(/\d{2,3})?", as_text(cell)):
        return float(strength_class[1])
    return as_number(cell, spelling)


COLUMNS = (
    Column(
        "name", label("Mark"), also="marca,piece mark,marca da peça,peça,piece,código,code,nome,elemento", required=True
    ),
    Column("kind", label("Kind"), _as_kind, "tipo,type,tipo de peça,piece type,tipologia", required=True),
    Column(
        "quantity", label("Quantity"), as_whole, "quantidade,qty,qtd,qtde,quant,qde,qt,nº de peças,count", required=True
    ),
    Column("length_mm", label("Length"), as_number, "comprimento,compr,comp,comprimento total,total length", shown=M),
    Column(
        "section_mm",
        label("Section"),
        _unless_kept(as_section),
        "seção,secção,seção transversal,cross section,bxh,b x h",
        shown=CM,
    ),
    Column("width_mm", label("Width"), as_number, "largura,larg,b,bw", shown=CM),
    Column("depth_mm", label("Depth"), as_number, "altura,alt,height,h,espessura,thickness", shown=CM),
    Column("fck_mpa", label("fck"), _as_strength, "fck 28,classe do concreto,concrete class,concrete strength"),
    Column(
        "release_strength_mpa",
        label("Release strength"),
        _as_strength,
        "fcj de saque,fcj de desforma,fck de saque,fcj de liberação,resistência de saque,fcj",
    ),
    Column("regime", label("Regime"), as_choice(_regime_words), "regime de produção"),
    Column(
        "exposure_class",
        label("Exposure class"),
        _as_exposure_class,
        "classe de agressividade,classe de agressividade ambiental,caa,agressividade,exposure",
    ),
    Column("cover_mm", label("Cover"), as_number, "cobrimento,cobrimento nominal,cnom,cobr,nominal cover"),
    Column(
        "bottom_bars",
        label("Bottom bars"),
        as_bars,
        "armadura inferior,arm inferior,arm inf,as inf,armadura positiva,bottom reinforcement",
    ),
    Column(
        "top_bars",
        label("Top bars"),
        as_bars,
        "armadura superior,arm superior,arm sup,as sup,armadura negativa,top reinforcement",
    ),
    Column("stirrups", label("Stirrups"), as_stirrups, "estribos,estribo,armadura transversal,stirrup,links"),
    Column("loop", label("Loop"), _unless_kept(as_loop), "alça,alças,alça de içamento,loops,lifting loop"),
    Column("loop_position_mm", label("Loop position"), as_number, "posição da alça,posição das alças", shown=M),
    Column(
        "loop_embedment_mm",
        label("Loop embedment"),
        as_number,
        "ancoragem da alça,ancoragem das alças,embutimento da alça",
        shown=CM,
    ),
    Column("sling_angle_deg", label("Sling angle"), as_number, "ângulo do cabo,ângulo dos cabos,ângulo de içamento"),
    Column("dead_load_kn_per_m", label("Dead load"), as_number, "carga permanente,permanent load"),
    Column(
        "live_load_kn_per_m",
        label("Live load"),
        as_number,
        "carga variável,carga acidental,sobrecarga,variable load,imposed load",
    ),
    Column("designer", label("Designer"), also="projetista,calculista"),
    Column(
        "due", label("Due##delivery date"), as_date, "entrega,data de entrega,prazo,due date,delivery,delivery date"
    ),
    Column("weight_kn", label("Weight"), as_number, "peso,peso unitário,peso unit,peso da peça,massa,mass"),
    Column("volume_m3", label("Volume"), as_number, "volume unitário,volume unit,vol,volume da peça"),
    Column("transport_strength_mpa", label("Strength for transport"), _as_strength, "fcj de transporte"),
    Column("erection_strength_mpa", label("Strength for erection"), _as_strength, "fcj de montagem"),
    Column("span_mm", label("Span"), as_number, "vão,vão de cálculo,vão teórico", shown=M),
    Column("fyk_mpa", label("fyk"), as_number),
    Column("water_cement_ratio", label("Water/cement ratio"), as_number, "a/c,w/c,relação a/c,fator a/c"),
    Column("aggregate_size_mm", label("Greatest aggregate size"), as_number, "dmáx,diâmetro máximo do agregado"),
    Column("aggregate", label("Aggregate"), as_choice(cache(lambda: spellings(Aggregate)))),
    Column("use", label("Floor or roof"), as_choice(cache(lambda: spellings(Use)))),
)
