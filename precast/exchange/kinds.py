"""What pieces are called, in the languages of the lists and models that reach a plant."""

import re
from functools import cache

from precast.design.mark import Kind
from precast.exchange.words import fold, spellings

_NAMES = {
    Kind.BEAM: "beams,girder,lintel,rafter,joist,spandrel,viga,vigas,vigota,verga,baldrame,longarina,jacena,dintel,"
    "poutre,linteau,trave,balken,trager,unterzug,binder,riegel,sturz,balk,fundbalk,ligger,latei,belka",
    Kind.PURLIN: "purlins,terca,tercas,correa,panne,pfette,gording,arcareccio,platew",
    Kind.COLUMN: "columns,pillar,pilar,pilares,coluna,colunas,columna,poteau,pilastro,stutze,kolom,slup,kolona",
    Kind.SLAB: "slabs,plank,floor,hollowcore,hollow core,double tee,balcony,landing,laje,lajes,prelaje,alveolar,"
    "patamar,losa,forjado,dalle,predalle,solaio,decke,vloer,kanaalplaat,breedplaat,balkon,bordes,galerij,strop",
    Kind.PANEL: "panels,wall,cladding,painel,paineis,placa,parede,muro,pared,panneau,mur,pannello,wand,gevel,sciana",
    Kind.TILE: "tile,tiles,telha,telhas,teja,tegolo",
    Kind.STAIR: "stairs,staircase,stair flight,escada,escadas,escalera,escalier,scala,treppe,trap,schody",
    Kind.PILE: "piles,estaca,estacas,pilote,pieu,palo,pfahl,paal,heipaal,pal",
    Kind.FOOTING: "footings,foundation,socket,pile cap,pilecap,sapata,sapatas,bloco,calice,fundacao,zapata,semelle,"
    "plinto,fund,fundament,poer,fundering",
    Kind.OTHER: "others,outra,outro,outras,outros,diversos",
}
_ENGLISH_HEADS = {"beam", "girder", "purlin", "column", "slab", "footing", "foundation"}


@cache
def kind_words() -> dict[str, Kind]:
    return spellings(Kind, _NAMES)


def kind_named(name: str) -> Kind | None:
    """By the first word that names a kind, as in “viga de fundação”; in English it is the last, as in “floor beam”."""
    words = fold(re.sub(r"\d+|(?<=[a-z])(?=[A-Z])", " ", name)).split()
    known = kind_words()
    for at, word in enumerate(words):
        if kind := known.get(" ".join(words[at : at + 2])) or known.get(word):
            following = words[at + 1 : at + 2]
            return known[following[0]] if following and following[0] in _ENGLISH_HEADS else kind
    return None
