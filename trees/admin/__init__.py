from trees.admin import coefficients, forest, species

__all__ = ["coefficients", "forest", "species"]
