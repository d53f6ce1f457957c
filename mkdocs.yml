site_name: qeuler
