from trees.admin import coefficients, forest, species, uploads

__all__ = ["coefficients", "forest", "species", "uploads"]
