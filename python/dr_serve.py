"""Serves a log density to DR Explorer, over UM-Bridge 1.0. It needs only the standard library.

    from dr_serve import serve
    serve(lambda x: -0.5 * x @ x, array=True)         # x is a NumPy array, as in emcee
    serve(lambda x: -0.5 * sum(v * v for v in x))     # x is a list
"""

import contextlib
import functools
import json
import traceback
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

MOST_NUMBERS_TRIED = 100


class Refusal(Exception):
    """A request that cannot be answered, with the name that UM-Bridge gives to its fault."""

    def __init__(self, kind, message, status=400):
        super().__init__(message)
        self.kind, self.status = kind, status


def as_number(result):
    """A number, the one element of an array or a list, or the first item of a tuple (the rest are emcee's blobs)."""
    if isinstance(result, tuple) and result:
        result = result[0]
    if hasattr(result, "tolist"):
        result = result.tolist()
    while isinstance(result, list):
        if len(result) != 1:
            raise Refusal("InvalidOutput", f"the log density is {len(result)} numbers, not one; is a sum missing?", 500)
        result = result[0]
    return float(result)


def serve(log_density, port=4242, dimension=None, name="posterior", array=False):
    """Answers on this machine alone, until Ctrl-C.

    log_density takes the point, and the keys of target.config as keywords. With array=True the point is
    a NumPy array of floats. Otherwise it is a list, on which 2 * x repeats and x + x joins.
    It returns -math.inf where the density is zero. With target.workers above 1 it runs on several threads.
    Without a dimension, DR Explorer gives it as many numbers as the scenario declares. Other clients must be
    told a size, and get the smallest that log_density accepts. Port 0 picks a free one.
    """
    if array:
        import numpy

    def evaluate(point, config):
        return as_number(log_density(numpy.array(point, dtype=float) if array else point, **config))

    @functools.lru_cache(maxsize=None)
    def smallest_size(config):
        for size in range(1, MOST_NUMBERS_TRIED + 1):
            with contextlib.suppress(Exception):
                evaluate([0.5] * size, json.loads(config))
                return size
        raise Refusal("InvalidInput", "the size of the input is not known; give serve a dimension", 500)

    def answer(path, request, knows_size):
        if path == "/Info":
            return {"protocolVersion": 1.0, "models": [name]}
        if path not in ("/ModelInfo", "/InputSizes", "/OutputSizes", "/Evaluate"):
            raise Refusal("UnsupportedFeature", f"{path} is not supported")
        if request.get("name") != name:
            raise Refusal("ModelNotFound", f"there is no model {request.get('name')!r}")
        if path == "/ModelInfo":
            return {"support": {"Evaluate": True, "Gradient": False, "ApplyJacobian": False, "ApplyHessian": False}}
        if path == "/OutputSizes":
            return {"outputSizes": [1]}
        config = request.get("config") or {}
        size = dimension or (None if knows_size else smallest_size(json.dumps(config)))
        if path == "/InputSizes":
            return {"inputSizes": [size] if size else []}
        vectors = request.get("input")
        if not (isinstance(vectors, list) and len(vectors) == 1 and isinstance(vectors[0], list)):
            raise Refusal("InvalidInput", "the input must be one list of numbers")
        if size and len(vectors[0]) != size:
            raise Refusal("InvalidInput", f"the input has {len(vectors[0])} numbers, and the model takes {size}")
        return {"output": [[evaluate(vectors[0], config)]]}

    def parsed(body):
        with contextlib.suppress(ValueError):
            request = json.loads(body or "{}")
            if isinstance(request, dict):
                return request
        raise Refusal("InvalidInput", "the request is not a JSON object")

    class Handler(BaseHTTPRequestHandler):
        protocol_version = "HTTP/1.1"
        disable_nagle_algorithm = True
        wbufsize = -1

        def do_POST(self):
            try:
                body = self.rfile.read(max(0, int(self.headers.get("Content-Length", 0))))
                # Browsers add this header, and a web page has no business here.
                if "Origin" in self.headers:
                    raise Refusal("PermissionError", "requests from web pages are refused", 403)
                # Earlier releases of DR Explorer call themselves Java.
                knows_size = self.headers.get("User-Agent", "").startswith(("DR-Explorer", "Java/"))
                status, reply = 200, answer(self.path, parsed(body), knows_size)
            except Refusal as refusal:
                status, reply = refusal.status, {"error": {"type": refusal.kind, "message": str(refusal)}}
            except Exception as error:
                traceback.print_exc()
                status, reply = 500, {"error": {"type": type(error).__name__, "message": str(error)}}
            text = json.dumps(reply).encode()
            self.send_response(status)
            self.send_header("Content-Type", "application/json")
            self.send_header("Content-Length", str(len(text)))
            self.end_headers()
            self.wfile.write(text)

        do_GET = do_POST

        def log_message(self, *unused):
            pass

    class Server(ThreadingHTTPServer):
        request_queue_size = 256

    with Server(("127.0.0.1", port), Handler) as server:
        print(f"Serving {name!r} at http://127.0.0.1:{server.server_port}", flush=True)
        try:
            server.serve_forever()
        except KeyboardInterrupt:
            pass
