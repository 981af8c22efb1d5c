from emissions.admin import editions, factors, fuels, results

__all__ = ["editions", "factors", "fuels", "results"]
