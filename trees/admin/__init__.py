from trees.admin import coefficients, species

__all__ = ["coefficients", "species"]
