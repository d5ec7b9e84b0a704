"""What every request must pass before the page sees it."""

import secrets
from collections.abc import Callable

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from fourtp.workbench.folder import MAX_UPLOAD_BYTES

MAX_REQUEST_BYTES = MAX_UPLOAD_BYTES + 100_000  # with the envelope of a form


class Guard:
    """The token is the first part of every path. A cookie would also go to other users' ports on this computer."""

    def __init__(self, app: ASGIApp, token: str, port: int, on_visit: Callable[[], None]) -> None:
        self.app, self._token, self._on_visit = app, token, on_visit
        self._hosts = {f"{name}{end}" for name in ("127.0.0.1", "localhost") for end in _endings(port)}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "lifespan":
            return await self.app(scope, receive, send)
        refusal = self._refusal(scope)
        if refusal is None:
            self._on_visit()
            # No proxy stands before this server, so nothing may say that one does.
            scope["headers"] = [each for each in scope["headers"] if not each[0].startswith(b"x-forwarded-")]
            await self.app(scope, receive, _with_policy(send, Headers(scope=scope)["host"]))
        elif scope["type"] == "websocket":
            await send({"type": "websocket.close"})
        else:
            await refusal(scope, receive, send)

    def _refusal(self, scope: Scope) -> PlainTextResponse | None:
        headers = Headers(scope=scope)
        host, origin = headers.get("host", "").lower(), headers.get("origin")
        if host not in self._hosts:
            return PlainTextResponse("The workbench answers only as 127.0.0.1 or localhost.", 403)
        if origin not in (None, f"http://{host}"):
            return PlainTextResponse("The workbench takes no requests from other pages.", 403)
        given = [*scope["path"].split("/"), ""][1]
        if not secrets.compare_digest(given.encode(errors="replace"), self._token.encode()):
            return PlainTextResponse(
                "This address lacks the workbench's token. Open the one that fourtp workbench printed; "
                "it is new at each start.",
                403,
            )
        if "transfer-encoding" in headers:
            return PlainTextResponse("A request must state its length.", 411)
        if int(headers.get("content-length", 0)) > MAX_REQUEST_BYTES:
            return PlainTextResponse(f"A file may have up to {MAX_UPLOAD_BYTES / 1e6:g} MB.", 413)
        return None


def _endings(port: int) -> list[str]:
    return [f":{port}", ""] if port == 80 else [f":{port}"]


def _with_policy(send: Send, host: str) -> Send:
    """The browser then loads nothing from elsewhere, and passes the address to nobody. Vue needs eval."""
    policy = (
        "default-src 'self' data: blob:; script-src 'self' 'unsafe-inline' 'unsafe-eval'; "
        f"style-src 'self' 'unsafe-inline'; connect-src 'self' ws://{host}; "
        "object-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
    )

    async def sending(message: Message) -> None:
        if message["type"] == "http.response.start":
            headers = MutableHeaders(scope=message)
            headers.append("content-security-policy", policy)
            headers["referrer-policy"] = "same-origin"
            headers["x-content-type-options"] = "nosniff"
            headers.setdefault("cache-control", "no-store")
        await send(message)

    return sending
