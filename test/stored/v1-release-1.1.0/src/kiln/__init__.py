NAME = 'kiln'
