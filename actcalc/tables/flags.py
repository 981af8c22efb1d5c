"""The words for yes and no in a cell. An X is in neither: it is a tick, but in Korea a no."""

from actcalc.method.text import vocabulary

YES = vocabulary("yes, y, true, 1, o, ○, 예, 네, да, có, ya, iya, ใช่")
NO = vocabulary("no, n, false, 0, ×, 아니오, 아니요, нет, không, tidak, tak, ไม่, ไม่ใช่")
