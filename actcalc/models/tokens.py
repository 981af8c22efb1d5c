import secrets


def new_token() -> str:
    """128 random bits, for a link that nobody can guess."""
    return secrets.token_urlsafe(16)
