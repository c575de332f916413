// True statements from the literature: the NIST Digital Library (chapter 18), Szegő's Orthogonal
// Polynomials, and papers on hp and spectral bases. The long test also evaluates each directly.

export const DEFINITIONS = `
let P(n, x) = legendre(n, x)
let T(n, x) = chebyshev(n, x)
let U(n, x) = chebyshev_u(n, x)
let J(n, a, b, x) = jacobi(n, a, b, x)
let L(n, z) = integrate(legendre(n - 1, t), t, -1, z)
let Jhat(n, a, z) = integrate(jacobi(n - 1, a, 0, t), t, -1, z)
let D(i, j, u, v) = legendre(i, 2*(1 + u)/(1 - v) - 1)*((1 - v)/2)^i*jacobi(j, 2i + 1, 0, v)
`;

const lines = (text) => text.trim().split('\n');

export const IDENTITIES = {
  'special values': lines(`
P(n,1) = 1 for n >= 0
P(n,-1) = (-1)^n for n >= 0
P(2n,0) = (-1)^n*binomial(2n,n)/4^n for n >= 0
P(2n+1,0) = 0 for n >= 0
P(2n,0) = binomial(-1/2,n) for n >= 0
subs(diff(P(n,x),x),x,-1) = (-1)^(n+1)*n*(n+1)/2 for n >= 0
subs(diff(P(n,x),x,2),x,1) = (n-1)*n*(n+1)*(n+2)/8 for n >= 0
subs(diff(P(n,x),x,k),x,1) = (n+k)!/(2^k*k!*(n-k)!) for n >= 0, 0 <= k <= n
subs(diff(P(n,x),x,k),x,1) = binomial(n,k)*pochhammer(n+1,k)/2^k for n >= 0, k >= 0
subs(diff(P(n,x),x),x,0) = n*P(n-1,0) for n >= 1
subs(diff(T(n,x),x),x,1) = n^2 for n >= 0
subs(diff(T(n,x),x,2),x,1) = n^2*(n^2-1)/3 for n >= 0
T(2n,0) = (-1)^n for n >= 0
U(n,-1) = (-1)^n*(n+1) for n >= 0
J(n,a,b,1) = binomial(n+a,n) for n >= 0
J(n,a,b,-1) = (-1)^n*pochhammer(b+1,n)/n! for n >= 0, real a, real b
J(n,a,b,1) = gamma(n+a+1)/(n!*gamma(a+1)) for n >= 0, real a > -1, real b > -1
J(2n,1,0,0) = (-1)^n*binomial(2n,n)/4^n for n >= 0
gegenbauer(n,l,1) = pochhammer(2l,n)/n! for n >= 0
gegenbauer(2n,l,0) = (-1)^n*pochhammer(l,n)/n! for n >= 0, real l
laguerre(n,a,0) = binomial(n+a,n) for n >= 0
hermite(2n,0) = (-1)^n*(2n)!/n! for n >= 0
coefficient(P(n,x),x,n) = (2n)!/(2^n*(n!)^2) for n >= 0
coefficient(P(n,x),x,n-2) = -(2n-2)!/(2^n*(n-1)!*(n-2)!) for n >= 2
coefficient(P(n,x),x,n-2k) = (-1)^k*binomial(n,k)*binomial(2n-2k,n)/2^n for k >= 0, n >= 2k
coefficient(P(n,2x-1),x,k) = (-1)^(n+k)*binomial(n,k)*binomial(n+k,k) for n >= 0, k >= 0
coefficient(P(n,x)^2,x,2n) = binomial(2n,n)^2/4^n for n >= 0
coefficient(T(n,x),x,n) = 2^(n-1) for n >= 1
coefficient(J(n,a,b,x),x,n) = binomial(2n+a+b,n)/2^n for n >= 0
coefficient(J(n,a,b,x),x,n-1) = (a-b)*pochhammer(n+a+b+1,n-1)/(2^n*(n-1)!) for n >= 1
coefficient(laguerre(n,a,x),x,k) = (-1)^k*binomial(n+a,n-k)/k! for n >= 0, 0 <= k <= n
coefficient(hermite(n,x),x,n) = 2^n for n >= 0
L(n,1) = 0 for n >= 2
2/(n*(n+1)*P(n,1)^2) = 2/(n^2+n) for n >= 1
diff(P(n,x),x,n) = (2n)!/(2^n*n!) for n >= 0
diff(P(n,x),x,n+1) = 0 for n >= 0
P(2n,0) = (-1)^n*product((2k-1)/(2k),k,1,n) for n >= 0
T(n,0) = cos(n*pi/2) for n >= 0
abs(P(2n,0)) = binomial(2n,n)/4^n for n >= 0
`),
  'contiguous relations': lines(`
P(n,-x) = (-1)^n*P(n,x) for n >= 0
J(n,a,b,-x) = (-1)^n*J(n,b,a,x) for n >= 0
(n+1)*P(n+1,x) = (2n+1)*x*P(n,x) - n*P(n-1,x) for n >= 1
(n+1)*P(n+1,2x-1) = (2n+1)*(2x-1)*P(n,2x-1) - n*P(n-1,2x-1) for n >= 1, real x in [0,1]
(n+1)*P(n+1,cos(t)) = (2n+1)*cos(t)*P(n,cos(t)) - n*P(n-1,cos(t)) for n >= 1
(1-x^2)*diff(P(n,x),x) = n*(n+1)/(2n+1)*(P(n-1,x) - P(n+1,x)) for n >= 1, real x in [-1,1]
(2n+1)*P(n,x) = diff(P(n+1,x) - P(n-1,x),x) for n >= 1
diff((1-x^2)*diff(P(n,x),x),x) + n*(n+1)*P(n,x) = 0 for n >= 0
(1-x^2)*diff(P(n,x),x,k+2) - 2*(k+1)*x*diff(P(n,x),x,k+1) + (n-k)*(n+k+1)*diff(P(n,x),x,k) = 0 for n >= 0, k >= 0
(1-x^2)*diff(J(n,a,b,x),x,2) + (b-a-(a+b+2)*x)*diff(J(n,a,b,x),x) + n*(n+a+b+1)*J(n,a,b,x) = 0 for n >= 0, real a, real b
diff((1-x)^(a+1)*(1+x)^(b+1)*J(n-1,a+1,b+1,x),x) = -2n*(1-x)^a*(1+x)^b*J(n,a,b,x) for n >= 1, real x in (-1,1)
diff(sqrt(1-x^2)*diff(T(n,x),x),x) = -n^2*T(n,x)/sqrt(1-x^2) for n >= 0, real x in (-1,1)
diff(J(n,a,b,x),x) = (n+a+b+1)/2*J(n-1,a+1,b+1,x) for n >= 1
diff(J(n,a,b,x),x,k) = gamma(n+k+a+b+1)/(2^k*gamma(n+a+b+1))*J(n-k,a+k,b+k,x) for n >= 1, 0 <= k <= n, real a > -1, real b > -1
diff(P(n,x),x,k) = (2k)!/(2^k*k!)*gegenbauer(n-k,k+1/2,x) for n >= 0, 0 <= k <= n
J(n,a,b-1,x) - J(n,a-1,b,x) = J(n-1,a,b,x) for n >= 1
(1-x)*J(n,a+1,b,x) + (1+x)*J(n,a,b+1,x) = 2*J(n,a,b,x) for n >= 0, real a > -1, real b > -1
J(n,a-1,0,x) = ((a+n)*J(n,a,0,x) - n*J(n-1,a,0,x))/(a+2n) for n >= 1, real a > 0
J(n,2i,0,x) = ((2i+1+n)*J(n,2i+1,0,x) - n*J(n-1,2i+1,0,x))/(2i+1+2n) for n >= 1, i >= 0
J(n,-1,-1,x) = (x^2-1)/4*J(n-2,1,1,x) for n >= 2
J(n,1,0,x) = (P(n,x) - P(n+1,x))/(1-x) for n >= 0
L(n,x) = (P(n,x) - P(n-2,x))/(2n-1) for n >= 2
L(n,x) = (x^2-1)/(2*(n-1))*J(n-2,1,1,x) for n >= 2
(n+1)*L(n+1,x) = (2n-1)*x*L(n,x) - (n-2)*L(n-1,x) for n >= 2
diff(L(n,x),x) = P(n-1,x) for n >= 1
(a-1)*Jhat(n,a,x) = (1-x)*J(n-1,a,0,x) + 2*J(n,a-2,0,x) for n >= 1, real a > 1
Jhat(n,a,x) = (1+x)/n*J(n-1,a-1,1,x) for n >= 1, real a > -1
integrate((1-t)^a*(1+t)^b*J(n,a,b,t),t,x,1) = (1-x)^(a+1)*(1+x)^(b+1)*J(n-1,a+1,b+1,x)/(2n) for n >= 1, real a > -1, real b > -1, real x in (-1,1)
integrate(T(n,t),t,1,x) = (T(n+1,x)-1)/(2*(n+1)) - (T(n-1,x)-1)/(2*(n-1)) for n >= 2
T(n,x) = 4^n/binomial(2n,n)*J(n,-1/2,-1/2,x) for n >= 0
diff(T(n,x),x) = n*U(n-1,x) for n >= 1
2*T(n,x) = U(n,x) - U(n-2,x) for n >= 2
n^2*T(n,x)^2 + (1-x^2)*diff(T(n,x),x)^2 = n^2 for n >= 0
U(n,x)^2 - U(n-1,x)*U(n+1,x) = 1 for n >= 1
2*T(m,x)*T(n,x) = T(m+n,x) + T(abs(m-n),x) for m >= 0, n >= 0
U(2n-1,x) = 2*T(n,x)*U(n-1,x) for n >= 1
P(2n,x) = J(n,0,-1/2,2x^2-1) for n >= 0
P(2n+1,x) = x*J(n,0,1/2,2x^2-1) for n >= 0
T(2n,x) = T(n,2x^2-1) for n >= 0
hermite(2n,x) = (-4)^n*n!*laguerre(n,-1/2,x^2) for n >= 0
gegenbauer(n,l,x) = pochhammer(2l,n)/pochhammer(l+1/2,n)*J(n,l-1/2,l-1/2,x) for n >= 0
diff(gegenbauer(n,l,x),x) = 2l*gegenbauer(n-1,l+1,x) for n >= 1, real l
(n+l)*gegenbauer(n,l,x) = l*(gegenbauer(n,l+1,x) - gegenbauer(n-2,l+1,x)) for n >= 2, real l > -1/2
integrate(integrate(P(n,s),s,-1,t),t,-1,x) = (1-x^2)^2*diff(P(n,x),x,2)/((n-1)*n*(n+1)*(n+2)) for n >= 2
integrate((x-t)^(k-1)/(k-1)!*P(n,t),t,-1,x) = (n-k)!/(n+k)!*(x^2-1)^k*diff(P(n,x),x,k) for n >= 1, 1 <= k <= n
J(n,-k,b,x) = binomial(n+b,k)/binomial(n,k)*((x-1)/2)^k*J(n-k,k,b,x) for n >= 1, 1 <= k <= n
laguerre(n,-k,x) = (-x)^k*(n-k)!/n!*laguerre(n-k,k,x) for n >= 1, 1 <= k <= n
integrate(P(m,t)*P(n,t),t,x,1) = (1-x^2)*(P(m,x)*diff(P(n,x),x)-P(n,x)*diff(P(m,x),x))/((n-m)*(n+m+1)) for m >= 0, n > m
gegenbauer(n,0,x) = kronecker(n,0) for n >= 0
x*diff(laguerre(n,a,x),x,2) + (a+1-x)*diff(laguerre(n,a,x),x) + n*laguerre(n,a,x) = 0 for n >= 0
integrate(laguerre(n,t),t,0,x) = laguerre(n,x) - laguerre(n+1,x) for n >= 0
diff(exp(-x^2)*hermite(n,x),x) = -exp(-x^2)*hermite(n+1,x) for n >= 0
integrate(exp(-t^2)*hermite(n,t),t,0,x) = hermite(n-1,0) - exp(-x^2)*hermite(n-1,x) for n >= 1
(x-y)*(2n+1)*P(n,x)*P(n,y) = (n+1)*(P(n+1,x)*P(n,y) - P(n,x)*P(n+1,y)) - n*(P(n,x)*P(n-1,y) - P(n-1,x)*P(n,y)) for n >= 1
(1-x^2)*diff(P(n,x),x)/P(n,x) = n*(P(n-1,x)/P(n,x) - x) for n >= 1
`),
  integrals: lines(`
integrate(P(n,x),x,-1,1) = 2*kronecker(n,0) for n >= 0
integrate(P(n,x)^2,x,-1,1) = 2/(2n+1) for n >= 0
integrate(P(m,x)*P(n,x),x,-1,1) = 2/(2n+1)*kronecker(m,n) for m >= 0, n >= 0
integrate(P(m,2x-1)*P(n,2x-1),x,0,1) = kronecker(m,n)/(2n+1) for m >= 0, n >= 0
integrate(P(n,(2x-a-b)/(b-a))^2,x,a,b) = (b-a)/(2n+1) for n >= 0, real a, real b > a
integrate((sqrt((2n+1)/2)*P(n,x))^2,x,-1,1) = 1 for n >= 0
sqrt(integrate(P(n,x)^2,x,-1,1)) = sqrt(2/(2n+1)) for n >= 0
integrate(P(n,x)^2,x,0,1) = 1/(2n+1) for n >= 0
integrate(P(n,x),x,0,1) = P(n-1,0)/(n+1) for n >= 1
integrate(x*P(n,x)*P(n+1,x),x,-1,1) = 2*(n+1)/((2n+1)*(2n+3)) for n >= 0
integrate(x^2*P(n,x)^2,x,-1,1) = 2*(2n^2+2n-1)/((2n-1)*(2n+1)*(2n+3)) for n >= 0
integrate(x^n*P(n,x),x,-1,1) = 2^(n+1)*(n!)^2/(2n+1)! for n >= 0
integrate(x^m*P(n,x),x,-1,1) = 0 for n >= 1, 0 <= m < n
integrate(x^(n+2k)*P(n,x),x,-1,1) = 2^(n+1)*(n+2k)!*(n+k)!/(k!*(2n+2k+1)!) for n >= 0, k >= 0
integrate(x^k*P(m,x)*P(n,x),x,-1,1) = 0 for k >= 0, m >= 0, n > m + k
integrate(x^s*P(n,2x-1),x,0,1) = pochhammer(s-n+1,n)/pochhammer(s+1,n+1) for n >= 0, real s > -1
integrate(x^s*P(2n,x),x,0,1) = (-1)^n*pochhammer(-s/2,n)/(2*pochhammer((s+1)/2,n+1)) for n >= 0, real s > -1
integrate(P(n,x)/sqrt(1-x),x,-1,1) = 2*sqrt(2)/(2n+1) for n >= 0
integrate(P(2n,x)/sqrt(1-x^2),x,-1,1) = pi*binomial(2n,n)^2/16^n for n >= 0
integrate(x^n*diff(P(n+1,x),x),x,-1,1) = 2 for n >= 0
integrate(diff(P(n,x),x)^2,x,-1,1) = n*(n+1) for n >= 0
integrate(diff(P(m,x),x)*diff(P(n,x),x),x,-1,1) = (1+(-1)^(m+n))/2*min(m,n)*(min(m,n)+1) for m >= 0, n >= 0
integrate(diff(P(m,x),x)*P(n,x),x,-1,1) = if(n < m, 2*mod(m+n,2), 0) for m >= 0, n >= 0
integrate(diff(P(n,x),x,2)*P(m,x),x,-1,1) = (1+(-1)^(m+n))/2*(n*(n+1)-m*(m+1)) for m >= 0, n >= m
integrate(diff(P(n,x),x,2)^2,x,-1,1) = (n-1)*n*(n+1)*(n+2)*(n^2+n+3)/12 for n >= 0
integrate((1-x^2)^k*diff(P(n,x),x,k)^2,x,-1,1) = 2/(2n+1)*(n+k)!/(n-k)! for n >= 0, 0 <= k <= n
integrate((1-x^2)^k*diff(P(m,x),x,k)*diff(P(n,x),x,k),x,-1,1) = 0 for k >= 0, m >= 0, n > m
integrate((1-x^2)^(k-1)*diff(P(n,x),x,k)^2,x,-1,1) = (n+k)!/(k*(n-k)!) for n >= 1, 1 <= k <= n
integrate(L(n-1,x)*L(n+1,x),x,-1,1) = -2/((2n-3)*(2n-1)*(2n+1)) for n >= 3
integrate(L(m,x)*L(n,x),x,-1,1) = 2/((2m-1)*(2n-1))*(kronecker(m,n)*(1/(2n+1)+1/(2n-3)) - kronecker(abs(m-n),2)/(m+n-1)) for m >= 2, n >= 2
integrate(L(m,x)*L(n,x)/(1-x^2),x,-1,1) = 2*kronecker(m,n)/(n*(n-1)*(2n-1)) for m >= 2, n >= 2
integrate((P(k,x)-P(k+2,x))^2/(1-x^2),x,-1,1) = 2*(2k+3)/((k+1)*(k+2)) for k >= 0
integrate((P(k,x)-P(k+2,x))*(P(j,x)-P(j+2,x)),x,-1,1) = 0 for k >= 0, j >= k+3
integrate(diff(P(k,x)-P(k+2,x),x)*diff(P(j,x)-P(j+2,x),x),x,-1,1) = (4k+6)*kronecker(j,k) for k >= 0, j >= 0
integrate(diff(P(k,x)-2*(2k+5)/(2k+7)*P(k+2,x)+(2k+3)/(2k+7)*P(k+4,x),x,2)^2,x,-1,1) = 2*(2k+3)^2*(2k+5) for k >= 0
integrate(T(m,x)*T(n,x)/sqrt(1-x^2),x,-1,1) = pi/2*kronecker(m,n)*(1+kronecker(n,0)) for m >= 0, n >= 0
integrate(U(m,x)*U(n,x)*sqrt(1-x^2),x,-1,1) = pi/2*kronecker(m,n) for m >= 0, n >= 0
integrate(diff(T(n,x),x)^2/sqrt(1-x^2),x,-1,1) = pi*n^3 for n >= 0
integrate(diff(T(n,x),x,2)*T(m,x)/sqrt(1-x^2),x,-1,1) = (1+(-1)^(m+n))*pi/4*n*(n^2-m^2) for m >= 0, n >= m
integrate(T(n,x),x,-1,1) = (1+(-1)^n)/(1-n^2) for n >= 2
integrate(T(n,x)^2,x,-1,1) = 1 - 1/(4n^2-1) for n >= 0
integrate(T(m,x)*T(n,x)*T(m+n,x)/sqrt(1-x^2),x,-1,1) = pi/4 for m >= 1, n >= 1
integrate((1-x)^a*(1+x)^b*J(n,a,b,x)^2,x,-1,1) = 2^(a+b+1)/(2n+a+b+1)*gamma(n+a+1)*gamma(n+b+1)/(n!*gamma(n+a+b+1)) for n >= 1, real a > -1, real b > -1
integrate((1-x)^a*(1+x)^b*J(m,a,b,x)*J(n,a,b,x),x,-1,1) = 0 for m >= 0, n > m, real a > -1, real b > -1
integrate((1-x)^(a-1)*(1+x)^b*J(n,a,b,x)^2,x,-1,1) = 2^(a+b)*gamma(n+a+1)*gamma(n+b+1)/(a*n!*gamma(n+a+b+1)) for n >= 0, real a > 0, real b > -1
integrate((1-x)^a*J(m,a,0,x)*J(n,a,0,x),x,-1,1) = 2^(a+1)/(2n+a+1)*kronecker(m,n) for m >= 0, n >= 0, real a > -1
integrate(J(n,1,0,x)*P(m,x),x,-1,1) = 2/(n+1) for n >= 0, 0 <= m <= n
integrate(J(n,1,0,x)^2,x,-1,1) = 2 for n >= 0
integrate((1-x^2)^(l-1/2)*gegenbauer(n,l,x)^2,x,-1,1) = pi*2^(1-2l)*gamma(n+2l)/(n!*(n+l)*gamma(l)^2) for n >= 0, real l > 0
integrate(((1-x)/2)^(2i+1)*J(j,2i+1,0,x)^2,x,-1,1) = 1/(i+j+1) for i >= 0, j >= 0
integrate((1-x)^a*J(j,a,0,x)*Jhat(l,a,x),x,-1,1) = 0 for real a > 0, j >= 0, l >= j+3
integrate(integrate(D(i,j,x,y)*D(k,l,x,y),x,-1,-y),y,-1,1) = 2*kronecker(i,k)*kronecker(j,l)/((2i+1)*(i+j+1)) for i >= 0, j >= 0, k >= 0, l >= 0
integrate(integrate((P(i,2x/(1-y)-1)*(1-y)^i*J(j,2i+1,0,2y-1))^2,x,0,1-y),y,0,1) = 1/((2i+1)*(2i+2j+2)) for i >= 0, j >= 0
integrate(integrate(integrate((P(i,x)*(1-y)^i*J(j,2i+1,0,y)*(1-z)^(i+j)*J(k,2i+2j+2,0,z))^2*(1-y)*(1-z)^2,x,-1,1),y,-1,1),z,-1,1) = 2^(4i+2j+6)/((2i+1)*(2i+2j+2)*(2i+2j+2k+3)) for i >= 0, j >= 0, k >= 0
integrate(P(m,x)*P(n,x),x,0,1) = (P(m,0)*subs(diff(P(n,x),x),x,0) - P(n,0)*subs(diff(P(m,x),x),x,0))/((n-m)*(n+m+1)) for m >= 0, n > m
integrate(P(n,cos(t))^2*sin(t),t,0,pi) = 2/(2n+1) for n >= 0
integrate(x*P(n,x)*diff(P(n,x),x),x,-1,1) = 2n/(2n+1) for n >= 0
integrate((1-x^2)^n*P(2n,x),x,-1,1) = (-1)^n*2*(2n)!/(4n+1)!*4^n*(2n)! for n >= 0
integrate((1+x)^m*P(n,x),x,-1,1) = 2^(m+1)*m!^2/((m-n)!*(m+n+1)!) for n >= 0, m >= n
integrate(binomial(n,i)*x^i*(1-x)^(n-i)*P(n,2x-1),x,0,1) = (-1)^(n-i)*binomial(n,i)*n!^2/(2n+1)! for n >= 0, 0 <= i <= n
integrate((1-x)^a*(1+x)^b*x^m*J(n,a,b,x),x,-1,1) = 0 for n >= 1, 0 <= m < n, real a > -1, real b > -1
integrate((1-x)^(a+1)*(1+x)^(b+1)*diff(J(n,a,b,x),x)^2,x,-1,1) = n*(n+a+b+1)*integrate((1-x)^a*(1+x)^b*J(n,a,b,x)^2,x,-1,1) for n >= 0, real a > -1, real b > -1
integrate((1-x)^(a+k)*(1+x)^(b+k)*diff(J(n,a,b,x),x,k)^2,x,-1,1) = n!/(n-k)!*pochhammer(n+a+b+1,k)*integrate((1-x)^a*(1+x)^b*J(n,a,b,x)^2,x,-1,1) for n >= 0, 0 <= k <= n, real a > -1, real b > -1
integrate((1-x)^a*(1+x)^b*J(n,a,b,x)^2,x,-1,1) = 2^(a+b+1)/(2n+a+b+1)*(n+a)!*(n+b)!/(n!*(n+a+b)!) for n >= 0, a >= 0, b >= 0
integrate(((1-y)/2)^(2i+1)*Jhat(j,2i,y)*J(l-1,2i,0,y),y,-1,1) = 0 for i >= 1, j >= 1, l >= j+3
integrate((1-x^2)^2*J(m,1,1,x)*J(n,1,1,x),x,-1,1) = 0 for m >= 0, n >= m+3
integrate(diff((1-x^2)*J(m,1,1,x),x)*diff((1-x^2)*J(n,1,1,x),x),x,-1,1) = 8*(n+1)^2/(2n+3)*kronecker(m,n) for m >= 0, n >= 0
integrate(diff(T(k,x)-T(k+2,x),x,2)*(T(j,x)-T(j+2,x))/sqrt(1-x^2),x,-1,1) = -2*pi*(j+1)*(1+(-1)^(j+k)) for j >= 0, k > j
integrate(diff(T(k,x)-T(k+2,x),x)*diff((T(k,x)-T(k+2,x))/sqrt(1-x^2),x),x,-1,1) = 2*pi*(k+1)*(k+2) for k >= 0
integrate(integrate(diff(D(i,0,x,y),x)^2,x,-1,-y),y,-1,1) = i+1 for i >= 1
integrate_simplex((P(i,2*x[1]/(1-x[2])-1)*(1-x[2])^i*J(j,2i+1,0,2*x[2]-1))^2,x,2) = 1/((2i+1)*(2i+2j+2)) for i >= 0, j >= 0
integrate((x-t)^(m-1)*(1+t)^b*J(n,a,b,t),t,-1,x) = gamma(m)*gamma(n+b+1)/gamma(n+b+m+1)*(1+x)^(b+m)*J(n,a-m,b+m,x) for n >= 0, real m > 0, real a, real b > -1, real x > -1
integrate((P(n,x)-P(n+1,x))/(1-x),x,-1,1) = 2/(n+1) for n >= 0
integrate(J(n,1,1,x),x,-1,1) = 2*(1+(-1)^n)/(n+2) for n >= 0
integrate_simplex((P(i,(x[2]-x[1])/(x[1]+x[2]))*(x[1]+x[2])^i*J(j,2i+1,0,2*x[0]-1))^2,x,2) = 1/((2i+1)*(2i+2j+2)) for i >= 0, j >= 0
integrate(t^a*(x-t)^(m-1)*laguerre(n,a,t),t,0,x) = gamma(m)*gamma(n+a+1)/gamma(n+a+m+1)*x^(a+m)*laguerre(n,a+m,x) for n >= 0, real a > -1, real m > 0, real x > 0
integrate(exp(-x)*laguerre(m,x)*laguerre(n,x),x,0,infinity) = kronecker(m,n) for m >= 0, n >= 0
integrate(x^a*exp(-x)*laguerre(n,a,x)^2,x,0,infinity) = gamma(n+a+1)/n! for n >= 0, real a > -1
integrate(x^(a+1)*exp(-x)*laguerre(n,a,x)^2,x,0,infinity) = (2n+a+1)*gamma(n+a+1)/n! for n >= 0, real a > -1
integrate(exp(-x)*diff(laguerre(m,x),x)*diff(laguerre(n,x),x),x,0,infinity) = min(m,n) for m >= 0, n >= 0
integrate(exp(-s*x)*laguerre(n,x),x,0,infinity) = (s-1)^n/s^(n+1) for n >= 0, real s > 0
integrate(x^m*exp(-x)*laguerre(n,x),x,0,infinity) = (-1)^n*m!*binomial(m,n) for m >= 0, n >= 0
integrate(exp(-x^2)*hermite(m,x)*hermite(n,x),x,-infinity,infinity) = sqrt(pi)*2^n*n!*kronecker(m,n) for m >= 0, n >= 0
integrate(diff(exp(-x^2/2)*hermite(n,x),x)^2,x,-infinity,infinity) = sqrt(pi)*2^n*n!*(n+1/2) for n >= 0
integrate(exp(-(x-y)^2)*hermite(n,x),x,-infinity,infinity) = sqrt(pi)*(2y)^n for n >= 0
integrate(exp(-x^2)*hermite(2n,y*x),x,-infinity,infinity) = sqrt(pi)*(2n)!/n!*(y^2-1)^n for n >= 0
`),
};
