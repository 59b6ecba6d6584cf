/* The two-loop jet constant c_J²(a) by a plain product rule, in scalar C.
 * docs/methods/jet-constant.md has the formulas and the names.
 *
 * build: cc -O2 -o jet_constant jet_constant.c -lm
 * usage: jet_constant N A...
 *
 * The four-dimensional rule has the step 1/N. For -2 <= a <= 0.5, N = 8 gives about 1e-4.
 * Every array of three holds the coefficients of C_F², C_F C_A and C_F T_F n_f. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#define PI M_PI
#define Z2 (PI * PI / 6)
#define Z3 1.2020569031595942854
#define MAXA 32
#define SQ(x) ((x) * (x))
#define CU(x) ((x) * (x) * (x))

typedef struct { double x, xb, lx, w; } Node; /* x, 1-x, ln x, weight of dx/x */
typedef struct { int n; Node *p; } Rule;

static Node logistic(double t, double dt) {
    Node n = {1 / (1 + exp(-t)), 1 / (1 + exp(t)), t < 0 ? t - log1p(exp(t)) : -log1p(exp(-t)), 0};
    n.w = dt * n.xb;
    return n;
}

/* trapezoid rule in t, with ln[x/(1-x)] = 2 sinh t kept inside (-lo, hi) */
static Rule sinh_rule(double h, double lo, double hi) {
    int k0 = asinh(lo / 2) / h, k1 = asinh(hi / 2) / h;
    Rule r = {k0 + k1 + 1, malloc((k0 + k1 + 1) * sizeof(Node))};
    for (int k = -k0; k <= k1; k++) r.p[k + k0] = logistic(2 * sinh(k * h), 2 * h * cosh(k * h));
    return r;
}

static double li2(double x, double xb) {
    if (x > .5) return Z2 - log(x) * log(xb) - li2(xb, x);
    double s = 0, p = 1;
    for (int k = 1; k < 55; k++) s += (p *= x) / (k * k);
    return s;
}

static const double BETA[3] = {0, 11. / 3, -4. / 3};
static const double GAM[3] = {0, 268. / 9 - 8 * Z2, -80. / 9};

/* closed-form part Y(a) */
static double closed(int c, double a) {
    const double dy[3] = {0, 2428. / 81 + 67 * SQ(PI) / 54 - SQ(SQ(PI)) / 3 - 22 * Z3 / 9,
                          -656. / 81 - 10 * SQ(PI) / 27 + 8 * Z3 / 9};
    double j = 2 - a, b = 1 - a;
    return j / b * (dy[c] / 2 + BETA[c] * Z3 * (16 / (3 * CU(j)) - 4. / 3) + Z2 * GAM[c] * (1 / SQ(j) - .5))
           + 6 * Z2 * BETA[c] / SQ(j);
}

/* I1, and f(a) of the one-loop constant */
static void two_partons(double a, double out[3], double *f) {
    double j = 2 - a, b = 1 - a;
    Rule rule = sinh_rule(1. / 64, 50 / fmin(b, 1), 50);
    Node *r = rule.p;
    *f = 0;
    for (int c = 0; c < 3; c++) out[c] = 0;
    for (int i = 0; i < rule.n; i++) {
        double x = r[i].x, xb = r[i].xb, l = r[i].lx, lb = x < .5 ? log1p(-x) : log(xb), w = r[i].w;
        double lf = b * fmax(l, lb) + log1p(exp(-b * fabs(l - lb)));
        double ls = a / j * l, lr = (a * lb + 2 * lf) / j, ell = ls + lr;
        double dp = x * (x - 2), p = 2 + dp, li = li2(x, xb); /* p = x P(x) */
        double hard[3] = {-4 * (p * (2 * li + lb * lb + 2 * l * lb + 3 * lb) + x),
                          p * (2 * lb * lb + 4 * li) + 6 * xb * xb * lb + x * (2 + 10 * x / 3),
                          -8 * x * x / 3};
        *f += w * p * lf;
        for (int c = 0; c < 3; c++) {
            double bs = GAM[c] - 4 * BETA[c] * l, br = hard[c] + dp * bs / 2; /* x Bs, x (B - Bs) */
            out[c] += w * (br * ell + bs * lr + BETA[c] * (dp * ell * ell + 2 * lr * (lr + 2 * ls)));
        }
    }
    free(r);
}

/* I2 */
static void soft_pair(double a, double out[3]) {
    double j = 2 - a, b = 1 - a, h = .25;
    Rule rule = sinh_rule(1. / 24, 40, 36);
    Node *r = rule.p;
    for (int c = 0; c < 3; c++) out[c] = 0;
    for (int i = 0; i < rule.n; i++) {
        double x = r[i].x, lx = r[i].lx, om = r[i].xb * (1 + x), lom = log(om), u = exp(b * lx);
        for (int k = 0; k * h < 40 - fmax(b, 1) * lx; k++) {
            double t = -k * h, y = exp(t), m = r[i].w * x * h * y * (k ? 1 : .5);
            double R = (x + y) * (1 + x * y), N = x * (1 + y * y) + R, d = om * R * R;
            double w[3] = {0, 32 * x * x * (1 + x * y + y * y) * N / (y * d), 64 * x * x * (1 + y * y) / d};
            double v[3] = {0, -2 * lom * (w[1] + 16 * N / (x * y * R)) + 32 * x * y * (3 * x * x - 1) / d,
                           -2 * lom * w[2] - 256 * CU(x) * y / d};
            double ap = log1p(y * u), am = log1p(y / u), xp = log1p(y * x), xm = log1p(y / x);
            double dphi = ap + am - xp - xm;
            double q = SQ(2 * ap - j * xp - a * xm) + SQ(2 * am - j * xm - a * xp);
            for (int c = 1; c < 3; c++)
                out[c] += m * ((v[c] + 2 * w[c] * (xp + xm - t)) * dphi / 4 + w[c] * q / (8 * j)) / b;
        }
    }
    free(r);
}

/* Halves of the 1->3 splitting functions; each is added to its 1<->2 image. uij = s/sij. */
typedef struct { double ab, na, id; } Half;
static inline Half half(double z1, double z2, double z3, double u12, double u13, double u23, double t) {
    double z = z1 + z2, y1 = z2 + z3, y2 = z1 + z3, q = 1 + z3 * z3;
    double e = u13 * (u23 * z3 * q / 2 + z3 * y1 + CU(y2)) / (z1 * z2);
    Half h;
    h.ab = e - u13 / u23;
    h.na = (t * t + 1) / 4 - e / 2 + u12 * u13 * (q / z2 + (1 + y2 * y2) / z) / 2
           + (u12 * (z1 * (1 + y1 * y1) - z2 * (6 * y2 + z2 * z2)) + u13 * (CU(y2) + z3 * z3 - z2)) / (2 * z2 * z);
    h.id = u13 * (2 / u12 + q / y1 - 2 * z1 / y2 - u23 * z3 * q / (2 * y1 * y2));
    return h;
}

/* G(z) for every a; soft != 0 drops the recoil, for the z -> 0 limit. */
static void slice(Node zn, int soft, Rule X, Rule R, Rule F, int na, double *a, double G[][3]) {
    double z = fmax(zn.x, 1e-20), z3 = zn.xb, rec[MAXA], l2[MAXA], lit[MAXA], t1[MAXA], t2[MAXA];
    double *sn = malloc(F.n * sizeof *sn), *cs = malloc(F.n * sizeof *cs);
    for (int m = 0; m < F.n; m++) sn[m] = SQ(sin(PI * F.p[m].x / 2)), cs[m] = SQ(sin(PI * F.p[m].xb / 2));
    for (int k = 0; k < na; k++) { /* every tau and s below is divided by z; rec = z^b */
        double b = 1 - a[k];
        rec[k] = soft ? 0 : exp(b * zn.lx);
        l2[k] = 2 / (1 + b) * log(z3 * (rec[k] + pow(z3, b))) - log(z3);
        G[k][0] = G[k][1] = G[k][2] = 0;
    }
    for (int i = 0; i < X.n; i++) {
        double xi = X.p[i].x, xib = X.p[i].xb, z1 = z * xi, z2 = z * xib, y1 = z2 + z3, y2 = z1 + z3;
        double x2 = xib / y1, x2b = z3 / y1; /* x2 is divided by z too */
        for (int k = 0; k < na; k++) {
            double b = 1 - a[k];
            t1[k] = xi * y1 * (pow(exp(zn.lx) * xi, b) * !soft + pow(y1, b));
            t2[k] = x2 * x2b * (pow(exp(zn.lx) * x2, b) * !soft + pow(x2b, b));
        }
        for (int l = 0; l < R.n; l++) {
            double r = R.p[l].x, rb = R.p[l].xb, m0 = 8 * X.p[i].w * R.p[l].w / xib;
            double wit = m0 * (1 + y1 * y1) * (1 + x2b * x2b), lsit = log(xi * y1 + x2 * x2b * r * r);
            for (int k = 0; k < na; k++) {
                double j = 2 - a[k];
                lit[k] = 2 / j * log(t1[k] + t2[k] * exp(j * R.p[l].lx)) - lsit;
            }
            for (int m = 0; m < F.n; m++) {
                double d = rb * rb + 4 * r * sn[m], wf = F.p[m].w * F.p[m].x;
                double s12 = z * xi * xib * d, s13 = xi * z3, s23 = xib * z3 * r * r, s = s12 + s13 + s23;
                double u12 = s / s12, u13 = s / s13, u23 = s / s23, t = xi - xib - 2 * z3 * rb * (1 + r) / (z * d);
                double w = m0 * wf * z3 * SQ(z * xib * (xi / s) * r);
                Half p = half(z1, z2, z3, u12, u13, u23, t), q = half(z2, z1, z3, u12, u23, u13, t);
                double wab = w * (p.ab + q.ab), wna = w * (p.na + q.na), wid = w * (p.id + q.id);
                double wnf = w * (u12 * ((4 * z3 + SQ(z1 - z2)) / z + z) - t * t - 1);
                double e1 = zn.x * xi, e2 = zn.x * xib; /* unclamped: they set the axis */
                double a1 = log(SQ(z3 + e2 * rb) + 4 * y1 * e2 * r * sn[m]) / 2; /* ln of the angles to the axis */
                double a2 = log(SQ(z3 * r - e1 * rb) + 4 * y2 * e1 * r * sn[m]) / 2;
                double a3 = log(SQ(xi - xib * r) + 4 * xi * xib * r * cs[m]) / 2, ls = log(s);
                for (int k = 0; k < na; k++) {
                    double j = 2 - a[k], lz = a[k] / j * zn.lx;
                    double l3 = 2 / j * log(xi * exp(j * a1) + xib * exp(j * a2) + z3 * rec[k] * exp(j * a3)) - ls;
                    G[k][0] += wab * (l3 + lz) - wf * wit * (lit[k] + lz) + wid * (l3 + lz);
                    G[k][1] += wna * (l3 - l2[k]) - wid * (l3 + lz) / 2;
                    G[k][2] += wnf * (l3 - l2[k]);
                }
            }
        }
    }
    free(sn), free(cs);
}

int main(int argc, char **argv) {
    if (argc < 3 || argc - 2 > MAXA) return fprintf(stderr, "usage: jet_constant N A...\n"), 2;
    int n = atoi(argv[1]), na = argc - 2;
    double a[MAXA], bmin = 1, jmax = 2, I4[MAXA][3] = {{0}}, G[MAXA][3], G0[MAXA][3];
    for (int k = 0; k < na; k++) a[k] = atof(argv[k + 2]), bmin = fmin(bmin, 1 - a[k]), jmax = fmax(jmax, 2 - a[k]);
    if (!(bmin > .0999) || n < 1) return fprintf(stderr, "need a <= 0.9 and N >= 1\n"), 2;
    double h = 1. / n, hf = h * fmin(1, 2 * bmin), T = 36;
    Rule Z = sinh_rule(h, T / bmin, T), X = sinh_rule(.7 * hf, fmin(T * fmax(1 / bmin, jmax / 2), 250), T);
    Rule R = sinh_rule(.53 * hf, fmin(T / bmin, 250), T), F = sinh_rule(h, T, T);
    slice(logistic(-70, 0), 1, X, R, F, na, a, G0);
    for (int i = 0; i < Z.n; i++) {
        double w = Z.p[i].w;
        slice(Z.p[i], 0, X, R, F, na, a, G);
        for (int k = 0; k < na; k++)
            for (int c = 0; c < 3; c++) I4[k][c] += w * (G[k][c] - (c ? G0[k][c] : 0));
    }
    const double P2 = SQ(PI), P4 = SQ(P2);
    const double thrust[3] = {205. / 8 - 97 * P2 / 12 + 61 * P4 / 90 - 6 * Z3,
                            53129. / 648 - 155 * P2 / 36 - 37 * P4 / 180 - 18 * Z3, -4057. / 162 + 13 * P2 / 9};
    puts("a,cj2,cf,ca,nf");
    for (int k = 0; k < na; k++) {
        double A = a[k], I1[3], I2[3], f, c2[3];
        two_partons(A, I1, &f);
        soft_pair(A, I2);
        double c1 = (14 - 13 * A - Z2 * (8 - 20 * A + 9 * A * A) / (1 - A) - 4 * f) / (2 - A);
        for (int c = 0; c < 3; c++) c2[c] = thrust[c] + closed(c, A) - closed(c, 0) - I1[c] + I2[c] - I4[k][c];
        c2[0] += (c1 * c1 - SQ(7 - 4 * Z2)) / 2;
        double total = 16. / 9 * c2[0] + 4 * c2[1] + 10. / 3 * c2[2];
        printf("%.10g,%.6f,%.6f,%.6f,%.6f\n", A, total, c2[0], c2[1], c2[2]);
    }
}
