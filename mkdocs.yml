site_name: diagcore
site_url: !ENV [SITE_URL, "http://127.0.0.1:8000/"]
site_description: Understand and use a diagnostic test, from the 2×2 table through Bayes to logistic regression.
strict: true
validation:
  omitted_files: warn
  absolute_links: warn
  unrecognized_links: warn
  anchors: warn

theme:
  name: material
  custom_dir: website/theme
  font: false
  favicon: icon.svg
  palette: { scheme: default, primary: custom, accent: custom }
  features:
    - navigation.instant
    - navigation.tabs
    - navigation.sections
    - navigation.indexes
    - navigation.footer

plugins:
  - diagcore:
      calculator_pages: calculators
  - i18n:
      docs_structure: folder
      fallback_to_default: true
      # Its own switcher cannot work with instant navigation; website/theme has one that does.
      reconfigure_material: false
      reconfigure_search: false
      languages:
        - locale: en
          name: English
          default: true
        - locale: el
          name: Ελληνικά
          site_description: Κατανοήστε και χρησιμοποιήστε μια διαγνωστική δοκιμασία, από τον τετράπτυχο πίνακα ως τη λογιστική παλινδρόμηση.
          theme:
            language: el
          nav_translations:
            Home: Αρχική
            Learn: Κεφάλαια
            Calculators: Εργαλεία
            Reference: Βοηθήματα
            Project: Το έργο

hooks:
  - website/hooks/theme.py
  - website/hooks/prose.py
  - website/hooks/formulas.py

markdown_extensions:
  - admonition
  - attr_list
  - def_list
  - md_in_html
  - tables
  - toc:
      permalink: false
      slugify: !!python/object/apply:pymdownx.slugs.slugify { kwds: { case: lower } }
  - pymdownx.arithmatex:
      generic: true
  - pymdownx.details
  - pymdownx.highlight
  - pymdownx.superfences

nav:
  - Home: index.md
  - Calculators:
      - calculators/two-by-two.md
      - calculators/post-test.md
      - calculators/frequencies.md
