NAME = 'orders'
