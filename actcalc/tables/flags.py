"""The words for yes and no in a cell. An X is in neither: it is a tick, but in Korea a no."""

from actcalc.method.text import vocabulary

YES = vocabulary("yes, y, true, 1, o, ○, 예, 네, да")
NO = vocabulary("no, n, false, 0, ×, 아니오, 아니요, нет")
