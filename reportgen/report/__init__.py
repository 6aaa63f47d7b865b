"""From results to sheets: equations as HTML, figures, templates, the binder and its cache."""
