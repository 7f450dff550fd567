Minimize
 cost: 2 wood + 3 steel
Subject To
 strength: wood + 2 steel >= 10
 forest: wood <= 3
 weight: wood + steel <= 20
Bounds
 steel <= 3
End
