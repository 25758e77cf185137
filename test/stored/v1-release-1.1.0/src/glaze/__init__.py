NAME = 'glaze'
