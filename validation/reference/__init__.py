"""A second implementation of arXiv:1808.07867, in mpmath. It shares no code with the crates.

Equation numbers are the paper's. Cross sections are in units of σ₀, energies are in GeV, and n_f = 5.
"""

from mpmath import mp

mp.dps = 32
