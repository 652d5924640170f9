"""Parameter names that both VBA and Python accept."""

import keyword

_RESERVED_IN_VBA = """
    abs addressof and any array as attribute boolean byref byte byval call case cbool cbyte ccur cdate cdbl cdec cdecl
    cint circle clng clnglng clngptr close const csng cstr currency cvar cverr date debug decimal declare defbool
    defbyte defcur defdate defdbl defdec defint deflng deflnglng deflngptr defobj defsng defstr defvar dim do doevents
    double each else elseif empty end endif enum eqv erase event exit false fix for friend function get global gosub
    goto if imp implements in input inputb int integer is lbound len lenb let like line lineinput local lock long
    longlong longptr loop lset me mod new next not nothing null on open option optional or paramarray preserve print
    private pset public put raiseevent redim rem resume return rset scale seek select set sgn shared single spc static
    step stop string sub tab then to true type typeof ubound unlock until variant wend while with withevents write xor
"""
# A parameter would hide these from the wrapper that calls Python; xlwings itself fills in one named `caller`.
_USED_BY_WRAPPERS = "activeworkbook application caller err failed range thisworkbook xlpy"
_TAKEN = frozenset(f"{_RESERVED_IN_VBA} {_USED_BY_WRAPPERS}".split()) | frozenset(keyword.kwlist)


def parameter_name(name: str) -> str:
    return f"the_{name}" if name.lower() in _TAKEN else name
