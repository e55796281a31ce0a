"""All of these are already how it is."""
annotations = absolute_import = division = print_function = unicode_literals = with_statement = None
