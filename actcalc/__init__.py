from actcalc import moved

moved.install()
