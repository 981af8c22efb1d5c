from emissions.admin import editions, factors

__all__ = ["editions", "factors"]
