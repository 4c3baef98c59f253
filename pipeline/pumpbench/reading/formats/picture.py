"""The kind of a lab's logo, by its first bytes."""


def picture_type(content: bytes) -> str | None:
    if content.startswith(b"\x89PNG"):
        return "image/png"
    if content.startswith(b"\xff\xd8"):
        return "image/jpeg"
    return "image/svg+xml" if b"<svg" in content[:4096] else None
