"""Serves a log density to DR Explorer, over UM-Bridge 1.0. It needs only the standard library.

    from dr_serve import serve
    serve(lambda x: -0.5 * x @ x, array=True)         # x is a NumPy array, as in emcee
    serve(lambda x: -0.5 * sum(v * v for v in x))     # x is a list
"""

import json
import traceback
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer


def serve(log_density, port=4242, dimension=None, name="posterior", array=False):
    """Answers on this machine alone, until Ctrl-C.

    log_density takes the point, and the keys of target.config as keywords. With array=True the point is
    a NumPy array of floats. Otherwise it is a list, on which 2 * x repeats and x + x joins.
    It returns -math.inf where the density is zero. With target.workers above 1 it runs on several threads.
    Without a dimension, it is given as many numbers as the scenario declares. Port 0 picks a free one.
    """
    if array:
        import numpy

    def answer(path, request):
        if path == "/Info":
            return {"protocolVersion": 1.0, "models": [name]}
        if request["name"] != name:
            raise LookupError(f"there is no model {request['name']!r}")
        if path == "/ModelInfo":
            return {"support": {"Evaluate": True, "Gradient": False, "ApplyJacobian": False, "ApplyHessian": False}}
        if path == "/InputSizes":
            return {"inputSizes": [dimension] if dimension else []}
        if path == "/OutputSizes":
            return {"outputSizes": [1]}
        if path == "/Evaluate":
            point = numpy.array(request["input"][0], dtype=float) if array else request["input"][0]
            return {"output": [[float(log_density(point, **request.get("config", {})))]]}
        raise LookupError(f"there is no request {path}")

    class Handler(BaseHTTPRequestHandler):
        protocol_version = "HTTP/1.1"
        disable_nagle_algorithm = True
        wbufsize = -1

        def do_POST(self):
            try:
                body = self.rfile.read(max(0, int(self.headers.get("Content-Length", 0))))
                # Browsers add this header, and a web page has no business here.
                if "Origin" in self.headers:
                    raise PermissionError("requests from web pages are refused")
                status, reply = 200, answer(self.path, json.loads(body or "{}"))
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
