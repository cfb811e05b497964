"""`theme_page`, and the element in which it records its pages for layers and checks."""
