"""Two peaks along x, holding 80% and 20%, and a Gaussian in y. An argument is the port."""

import math
import sys

from dr_serve import serve


def log_density(point, separation=1.25):
    x, y = point
    peaks = [math.log(0.8) - 50 * x**2, math.log(0.2) - 50 * (x - separation) ** 2]
    top = max(peaks)
    return top + math.log(sum(math.exp(peak - top) for peak in peaks)) - 0.5 * y**2


serve(log_density, port=int(sys.argv[1]) if sys.argv[1:] else 4242, dimension=2)
