"""A second extension, for tests alone: it runs their code in LibreOffice's Python, beside the real extension."""

import json
import traceback

import unohelper
from com.sun.star.task import XJob

SERVICE = "org.demahc.tests.Probe"
_scope = {}


class Probe(unohelper.Base, XJob):
    def __init__(self, context):
        _scope["ctx"] = context

    def execute(self, arguments):
        code, values = json.loads(arguments[0].Value)
        _scope.update(values, result=None)
        try:
            exec(code, _scope)
            return json.dumps({"result": _scope["result"]})
        except Exception:
            return json.dumps({"error": traceback.format_exc()})


g_ImplementationHelper = unohelper.ImplementationHelper()
g_ImplementationHelper.addImplementation(Probe, SERVICE, (SERVICE,))
