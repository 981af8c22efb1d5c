#!/usr/bin/env python
from actcalc.cli import main

if __name__ == "__main__":
    main()
