"""The client's end of RemoteControl.java."""

import http.client
import sys
import traceback
import urllib.parse


def serve(run):
    """Calls run(name, argument) for each command from the server that the command line names."""
    server = urllib.parse.urlsplit(sys.argv[1]).netloc
    reply = "ok\n"
    while True:
        connection = http.client.HTTPConnection(server)
        connection.request("POST", "/next", reply.encode())
        name, argument = connection.getresponse().read().decode().split("\n", 1)
        connection.close()
        try:
            reply = "ok\n" + (run(name, argument) or "")
        except Exception:
            reply = "error\n" + traceback.format_exc()
