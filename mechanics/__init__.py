"""Section mechanics on plain arrays, in any consistent units.

x and y lie in the shell surface and z points to the top face. Tension is positive. Mx stresses
the x bars, and a positive Mx, My or Mxy gives positive stress on the bottom face. Angles are in
radians, from x toward y. A row of forces is (Nx, Ny, Nxy, Mx, My, Mxy) per unit width.
"""
