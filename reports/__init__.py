"""One result in; terminal, HTML, PDF, spreadsheet and figures out. Computes no engineering."""
