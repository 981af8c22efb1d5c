from trees.admin import coefficients, forest, pledges, species, uploads

__all__ = ["coefficients", "forest", "pledges", "species", "uploads"]
