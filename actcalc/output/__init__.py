"""What leaves the site: charts, icons, spreadsheets, PDFs, links and cached HTML."""
