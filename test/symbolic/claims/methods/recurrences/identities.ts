// True identities, from Graham, Knuth and Patashnik's Concrete Mathematics, Petkovšek, Wilf and
// Zeilberger's A = B, chapter 18 of the DLMF, and the literature on Bernstein and hp bases.

const lines = (text: string): string[] => text.trim().split('\n');

export const IDENTITIES: Record<string, string[]> = {
  'indefinite sums': lines(`
sum(binomial(j+d-1,d-1),j,0,p) = binomial(p+d,d) for d >= 1, p >= 0
sum(k*q^k,k,0,n) = q*(1-(n+1)*q^n+n*q^(n+1))/(1-q)^2 for n >= 0, real q in (0,1)
sum(k*k!,k,0,n) = (n+1)! - 1 for n >= 0
sum(binomial(k,m),k,0,n) = binomial(n+1,m+1) for n >= 0, m >= 0
sum((-1)^k*binomial(r,k),k,0,m) = (-1)^m*binomial(r-1,m) for m >= 0
sum((-1)^k*binomial(n,k),k,0,m) = (-1)^m*binomial(n-1,m) for n >= 0, m >= 0
sum(binomial(2k,k)/4^k,k,0,n) = (2n+1)*binomial(2n,n)/4^n for n >= 0
sum(1/(k*(k+1)*(k+2)),k,1,n) = 1/4 - 1/(2*(n+1)*(n+2)) for n >= 0
sum((2k+1)/((k^2+1)*(k^2+2k+2)),k,0,n) = 1 - 1/(n^2+2n+2) for n >= 0
sum(floor(k/2),k,0,n) = floor(n/2)*floor((n+1)/2) for n >= 0
sum(min(i,k),k,0,n) = i*(i+1)/2 + i*(n-i) for n >= 0, 0 <= i <= n
sum((2k+d-1)*binomial(k+d-2,k),k,0,p) = (d-1)*(binomial(p+d,d) + binomial(p+d-1,d)) for d >= 2, p >= 0`),
  'binomial sums': lines(`
sum(binomial(n,k),k,0,n) = 2^n for n >= 0
sum((-1)^k*binomial(n,k),k,0,n) = 0 for n >= 1
sum((-1)^k*binomial(n+1,k+1),k,0,n) = 1 for n >= 0
sum(binomial(n,k)^2,k,0,n) = binomial(2n,n) for n >= 0
sum((-1)^k*binomial(r+k-1,k)*binomial(n+r,n-k),k,0,n) = 1 for n >= 1, r >= 1
sum(binomial(n,k)*x^k*(1-x)^(n-k),k,0,n) = 1 for n >= 0
sum((k/n-x)^2*binomial(n,k)*x^k*(1-x)^(n-k),k,0,n) = x*(1-x)/n for n >= 1, real x in [0,1]
sum(binomial(k,j)/binomial(n,j)*binomial(n,k)*x^k*(1-x)^(n-k),k,j,n) = x^j for n >= 0, 0 <= j <= n
sum((-1)^(k-i)*binomial(n,k)*binomial(k,i)*x^k,k,i,n) = binomial(n,i)*x^i*(1-x)^(n-i) for n >= 0, 0 <= i <= n
sum(binomial(n,i)*binomial(n,j)/((2n+1)*binomial(2n,i+j))*(-1)^j*binomial(n,j),j,0,n) = (n!)^2/(2n+1)!*(-1)^i*binomial(n,i) for n >= 0, 0 <= i <= n
sum(binomial(n,i)*binomial(n,j)/((2n+1)*binomial(2n,i+j)),j,0,n) = 1/(n+1) for n >= 0, 0 <= i <= n
sum(binomial(a,k)*binomial(b,n-k),k,0,n) = binomial(a+b,n) for n >= 0
sum(binomial(m,k)*binomial(n,r-k),k,0,r) = binomial(m+n,r) for m >= 0, n >= 0, r >= 0
sum(binomial(m,k)*binomial(n,r-k),k,0,m) = binomial(m+n,r) for m >= 0, n >= 0, r >= 0
sum((-1)^k*binomial(2n,k)^3,k,0,2n) = (-1)^n*(3n)!/(n!)^3 for n >= 0
sum(binomial(n,k)^3,k,0,n) = sum(binomial(n,k)^2*binomial(2k,n),k,0,n) for n >= 0
sum(binomial(2k,k)*binomial(2n-2k,n-k),k,0,n) = 4^n for n >= 0
sum(binomial(n+k,k)/2^k,k,0,n) = 2^n for n >= 0
sum(binomial(n,k)/(k+1),k,0,n) = (2^(n+1)-1)/(n+1) for n >= 0
sum((-1)^k*binomial(n,k)/(x+k),k,0,n) = 1/(x*binomial(x+n,n)) for n >= 0, real x > 0
sum(binomial(n,2k),k,0,floor(n/2)) = 2^(n-1) for n >= 1
sum((-1)^k*binomial(n-k,k)*2^(n-2k),k,0,floor(n/2)) = n+1 for n >= 0
sum(1/binomial(n,k),k,0,n) = (n+1)/2^(n+1)*sum(2^k/k,k,1,n+1) for n >= 0
sum((-1)^(n-k)*binomial(n,k)*binomial(k,m),k,0,n) = kronecker(m,n) for n >= 0, m >= 0
sum((-1)^k*binomial(n,k)*k^3,k,0,n) = 0 for n >= 4
sum(binomial(n+1,j+1)*binomial(r-1,j),j,0,n) = binomial(n+r,n) for n >= 0, r >= 1
sum(binomial(n+1,d+1)*binomial(r+k-1,d)*binomial(d,k),d,k,n) = binomial(r+k-1,k)*binomial(n+r,n-k) for n >= 0, 0 <= k <= n, r >= 1
sum((-1)^k*binomial(n+r-k,n)*binomial(n,k),k,0,n) = 1 for n >= 0, r >= 0
sum(pochhammer(-n,k)*pochhammer(a,k)*pochhammer(b,k)/(k!*pochhammer(c,k)*pochhammer(1+a+b-c-n,k)),k,0,n) = pochhammer(c-a,n)*pochhammer(c-b,n)/(pochhammer(c,n)*pochhammer(c-a-b,n)) for n >= 0
sum((-1)^k*binomial(a+b,a+k)*binomial(b+c,b+k)*binomial(c+a,c+k),k,-a,a) = (a+b+c)!/(a!*b!*c!) for a >= 0, b >= 0, c >= 0`),
  'nested and harmonic sums': lines(`
sum(sum(sum(1,k,0,p-i-j),j,0,p-i),i,0,p) = (p+1)*(p+2)*(p+3)/6 for p >= 0
sum(sum(1/j,j,1,k),k,1,n) = (n+1)*sum(1/j,j,1,n) - n for n >= 1
sum((-1)^(j+1)*binomial(k,j)/j,j,1,k) = sum(1/j,j,1,k) for k >= 1
sum(sum(1/j,j,1,k)/k,k,1,n) = (sum(1/j,j,1,n)^2 + sum(1/j^2,j,1,n))/2 for n >= 0
sum((-1)^(k+1)/k,k,1,2n) = sum(1/(n+k),k,1,n) for n >= 0
sum((-1)^k*binomial(n,k)*sum(1/j,j,1,k),k,0,n) = -1/n for n >= 1
sum(binomial(n,k)^2*sum(1/j,j,1,k),k,0,n) = binomial(2n,n)*(2*sum(1/j,j,1,n) - sum(1/j,j,1,2n)) for n >= 0
sum(binomial(k,m)*sum(1/j,j,1,k),k,0,n-1) = binomial(n,m+1)*(sum(1/j,j,1,n) - 1/(m+1)) for n >= 0, m >= 0
sum(sum(n!/(i!*j!*(n-i-j)!)*x^i*y^j*(1-x-y)^(n-i-j),j,0,n-i),i,0,n) = 1 for n >= 0
sum(sum(binomial(n,j),j,0,k),k,0,n) = (n+2)*2^(n-1) for n >= 0`),
  'products and factorials': lines(`
product(2k-1,k,1,n) = (2n)!/(2^n*n!) for n >= 0
product(1-1/k^2,k,2,n) = (n+1)/(2n) for n >= 1
product((n-j)/(j+1),j,0,k-1) = binomial(n,k) for n >= 0, k >= 0
product(i-j,j,0,i-1)*product(i-j,j,i+1,n) = (-1)^(n-i)*i!*(n-i)! for n >= 0, 0 <= i <= n
binomial(r+n,n)*binomial(n,k) = binomial(r+k,r)*binomial(n+r,n-k) for n >= 1, 0 <= k <= n, r >= 0
d*binomial(k+d,d) + binomial(k+d-1,k) = (d+1)*binomial(k+d-1,k) + d*binomial(k+d-1,d) for d >= 2, k >= 0
binomial(n,k)*x^k*(1-x)^(n-k) = (n+1-k)/(n+1)*binomial(n+1,k)*x^k*(1-x)^(n+1-k) + (k+1)/(n+1)*binomial(n+1,k+1)*x^(k+1)*(1-x)^(n-k) for n >= 0, 0 <= k <= n
binomial(n,k) = binomial(n-1,k) + binomial(n-1,k-1) for integer n, integer k
binomial(-1/2,n) = (-1/4)^n*binomial(2n,n) for n >= 0
binomial(-r,k) = (-1)^k*binomial(r+k-1,k) for k >= 0
gamma(n+1/2) = (2n)!*sqrt(pi)/(4^n*n!) for n >= 0
pochhammer(2a,2n) = 4^n*pochhammer(a,n)*pochhammer(a+1/2,n) for n >= 0`),
  'kernel sums': lines(`
(x-y)*sum((2k+1)*legendre(k,x)*legendre(k,y),k,0,n) = (n+1)*(legendre(n+1,x)*legendre(n,y) - legendre(n,x)*legendre(n+1,y)) for n >= 0
sum((2k+1)*legendre(k,x),k,0,n) = (n+1)*jacobi(n,1,0,x) for n >= 0
sum((2k+1)/2*legendre(k,1)^2,k,0,p) = (p+1)^2/2 for p >= 0
sum((2k+1)*legendre(k,x)^2,k,0,n) = (n+1)*(diff(legendre(n+1,x),x)*legendre(n,x) - diff(legendre(n,x),x)*legendre(n+1,x)) for n >= 0
sum((sqrt((2k+1)/2)*legendre(k,-1))^2,k,0,p) = (p+1)^2/2 for p >= 0
(x-y)*sum(hermite(k,x)*hermite(k,y)/(2^k*k!),k,0,n) = (hermite(n+1,x)*hermite(n,y) - hermite(n,x)*hermite(n+1,y))/(2^(n+1)*n!) for n >= 0
(x-y)*(1 + 2*sum(chebyshev(k,x)*chebyshev(k,y),k,1,n)) = chebyshev(n+1,x)*chebyshev(n,y) - chebyshev(n,x)*chebyshev(n+1,y) for n >= 0
sum(laguerre(k,a,x),k,0,n) = laguerre(n,a+1,x) for n >= 0
sum((2k+a+b+1)*gamma(k+a+b+1)/gamma(k+b+1)*jacobi(k,a,b,x),k,0,n) = gamma(n+a+b+2)/gamma(n+b+1)*jacobi(n,a+1,b,x) for n >= 0, real a > 0, real b > -1
sum((2k+1)*subs(diff(legendre(k,x),x),x,1)^2,k,0,n) = n^2*(n+1)^2*(n+2)^2/12 for n >= 0`),
  'explicit and connection formulas': lines(`
legendre(n,2x-1) = sum((-1)^(n+k)*binomial(n,k)*binomial(n,k)*x^k*(1-x)^(n-k),k,0,n) for n >= 0
legendre(n,x) = sum(binomial(n,k)*binomial(n+k,k)*((x-1)/2)^k,k,0,n) for n >= 0
legendre(n,x) = sum((-1)^k*binomial(n,k)*binomial(2n-2k,n)*x^(n-2k),k,0,floor(n/2))/2^n for n >= 0
chebyshev(n,x) = sum(binomial(n,2k)*(x^2-1)^k*x^(n-2k),k,0,floor(n/2)) for n >= 0
chebyshev(n,x) = n/2*sum((-1)^k*(n-k-1)!/(k!*(n-2k)!)*(2x)^(n-2k),k,0,floor(n/2)) for n >= 1
jacobi(n,a,b,x) = sum(binomial(n+a,n-k)*binomial(n+b,k)*((x-1)/2)^k*((x+1)/2)^(n-k),k,0,n) for n >= 0
laguerre(n,a,x) = sum((-1)^k*binomial(n+a,n-k)*x^k/k!,k,0,n) for n >= 0
hermite(n,x) = n!*sum((-1)^k*(2x)^(n-2k)/(k!*(n-2k)!),k,0,floor(n/2)) for n >= 0
diff(legendre(n,x),x) = sum((2n-4k-1)*legendre(n-1-2k,x),k,0,floor((n-1)/2)) for n >= 0
diff(legendre(n,x),x) = sum((2k+1)*(1-(-1)^(n+k))/2*legendre(k,x),k,0,n-1) for n >= 0
diff(legendre(n,x),x,2) = sum((k+1/2)*(n*(n+1)-k*(k+1))*(1+(-1)^(n+k))/2*legendre(k,x),k,0,n-2) for n >= 0
chebyshev_u(n,x) = sum(legendre(k,x)*legendre(n-k,x),k,0,n) for n >= 0
chebyshev_u(n,x) = sum(x^k*chebyshev(n-k,x),k,0,n) for n >= 0
x^n = n!/2^n*sum(hermite(n-2k,x)/(k!*(n-2k)!),k,0,floor(n/2)) for n >= 0
((1+x)/2)^n = sum((2k+1)*(n!)^2/((n-k)!*(n+k+1)!)*legendre(k,x),k,0,n) for n >= 0
hermite(n,x+y) = sum(binomial(n,k)*hermite(k,x)*(2y)^(n-k),k,0,n) for n >= 0
laguerre(n,a+b+1,x+y) = sum(laguerre(k,a,x)*laguerre(n-k,b,y),k,0,n) for n >= 0
laguerre(n,b,x) = sum(binomial(b-a+n-k-1,n-k)*laguerre(k,a,x),k,0,n) for n >= 0`),
  'products and transformations of polynomials': lines(`
2*chebyshev(m,x)*chebyshev(n,x) = chebyshev(m+n,x) + chebyshev(m-n,x) for n >= 0, m >= n
2*chebyshev(m,x)*chebyshev(n,x) = chebyshev(m+n,x) + chebyshev(abs(m-n),x) for n >= 0, m >= 0
chebyshev_u(m,x)*chebyshev_u(n,x) = sum(chebyshev_u(m-n+2k,x),k,0,n) for n >= 0, m >= n
hermite(m,x)*hermite(n,x) = sum(2^k*k!*binomial(m,k)*binomial(n,k)*hermite(m+n-2k,x),k,0,n) for n >= 0, m >= n
legendre(2n,x) = jacobi(n,0,-1/2,2x^2-1) for n >= 0
legendre(2n+1,x) = x*jacobi(n,0,1/2,2x^2-1) for n >= 0
jacobi(2n,a,a,x) = gamma(2n+a+1)*n!/(gamma(n+a+1)*(2n)!)*jacobi(n,a,-1/2,2x^2-1) for n >= 0, real a > -1
hermite(2n,x) = (-4)^n*n!*laguerre(n,-1/2,x^2) for n >= 0
chebyshev(2n,x) = chebyshev(n,2x^2-1) for n >= 0
chebyshev(n,(z+1/z)/2) = (z^n + z^(-n))/2 for n >= 0
chebyshev(n,x) = ((x+sqrt(x^2-1))^n + (x-sqrt(x^2-1))^n)/2 for n >= 0, real x >= 1
legendre(2n,0) = (-1)^n*binomial(2n,n)/4^n for n >= 0`),
  angles: lines(`
chebyshev(n,cos(t)) = cos(n*t) for n >= 0
chebyshev(n,cosh(t)) = cosh(n*t) for n >= 0
chebyshev(n,x) = cos(n*acos(x)) for n >= 0, real x in [-1,1]
chebyshev_u(n,cos(t)) = sin((n+1)*t)/sin(t) for n >= 0, real t in (0,pi)
chebyshev_u(n,cos(t))*sin(t) = sin((n+1)*t) for n >= 0
jacobi(n,1/2,-1/2,cos(t))*sin(t/2) = binomial(2n,n)/4^n*sin((n+1/2)*t) for n >= 0
legendre(n,cos(t)) = sum(binomial(2k,k)*binomial(2n-2k,n-k)*cos((n-2k)*t),k,0,n)/4^n for n >= 0
sin(t/2)*(1 + 2*sum(cos(k*t),k,1,n)) = sin((n+1/2)*t) for n >= 0
sin(t/2)^2*(n + 2*sum((n-k)*cos(k*t),k,1,n)) = sin(n*t/2)^2 for n >= 0
cos(t)^n = sum(binomial(n,k)*cos((n-2k)*t),k,0,n)/2^n for n >= 0
chebyshev(n,0) = cos(n*pi/2) for n >= 0
chebyshev(n,cos(j*pi/n)) = (-1)^j for n >= 1, 0 <= j <= n`),
  'derivatives of symbolic order': lines(`
legendre(n,x) = diff((x^2-1)^n,x,n)/(2^n*n!) for n >= 0
(1-x)^a*(1+x)^b*jacobi(n,a,b,x) = (-1)^n/(2^n*n!)*diff((1-x)^(n+a)*(1+x)^(n+b),x,n) for n >= 0, real a > -1, real b > -1, real x in (-1,1)
hermite(n,x) = (-1)^n*exp(x^2)*diff(exp(-x^2),x,n) for n >= 0
laguerre(n,x) = exp(x)/n!*diff(exp(-x)*x^n,x,n) for n >= 0
laguerre(n,a,x) = x^(-a)*exp(x)/n!*diff(exp(-x)*x^(n+a),x,n) for n >= 0, real a > -1, real x > 0
chebyshev(n,x) = (-2)^n*n!/(2n)!*sqrt(1-x^2)*diff((1-x^2)^(n-1/2),x,n) for n >= 0, real x in (-1,1)
diff(jacobi(n,a,b,x),x,k) = gamma(n+k+a+b+1)/(2^k*gamma(n+a+b+1))*jacobi(n-k,a+k,b+k,x) for n >= 1, 0 <= k <= n, real a > -1, real b > -1
subs(diff(legendre(n,x),x,k),x,1) = (n+k)!/(2^k*k!*(n-k)!) for n >= 0, 0 <= k <= n
subs(diff(chebyshev(n,x),x,k),x,1) = product((n^2-j^2)/(2j+1),j,0,k-1) for n >= 0, k >= 0
diff(legendre(n,x),x,k) = (2k)!/(2^k*k!)*gegenbauer(n-k,k+1/2,x) for n >= 0, 0 <= k <= n
diff(legendre(n,x),x,n) = (2n)!/(2^n*n!) for n >= 0
(1-x^2)*diff(legendre(n,x),x,k+2) - 2*(k+1)*x*diff(legendre(n,x),x,k+1) + (n-k)*(n+k+1)*diff(legendre(n,x),x,k) = 0 for n >= 0, k >= 0
diff((x^2-1)^n,x,n-k) = (n-k)!/(n+k)!*(x^2-1)^k*diff((x^2-1)^n,x,n+k) for n >= 0, 0 <= k <= n
diff(x^n,x,k) = n!/(n-k)!*x^(n-k) for n >= 0, 0 <= k <= n
diff(1/(1-x),x,n) = n!/(1-x)^(n+1) for n >= 0
diff(x*exp(x),x,n) = (x+n)*exp(x) for n >= 0
diff(binomial(n,k)*x^k*(1-x)^(n-k),x) = n*(binomial(n-1,k-1)*x^(k-1)*(1-x)^(n-k) - binomial(n-1,k)*x^k*(1-x)^(n-1-k)) for n >= 1, 0 <= k <= n`),
  'several ranges and cases': lines(`
sum((-1)^k*binomial(n,k)^2,k,0,n) = if(mod(n,2) = 0, (-1)^floor(n/2)*binomial(n,floor(n/2)), 0) for n >= 0
sum((-1)^k*binomial(n,k)*sum(1/j,j,1,k),k,0,n) = if(n = 0, 0, -1/n) for n >= 0
sum(binomial(n,k)^2*binomial(n+k,k)^2,k,0,n) = sum(binomial(n,k)*binomial(n+k,k)*sum(binomial(k,j)^3,j,0,k),k,0,n) for n >= 0
sum(binomial(l,m+k)*binomial(s+k,n)*(-1)^k,k,-m,l-m) = (-1)^(l+m)*binomial(s-m,n-l) for l >= 0, m >= 0, n >= 0
sum(binomial(m,k)/binomial(n,k),k,0,m) = (n+1)/(n+1-m) for m >= 0, n >= m
sum(binomial(n,j)*binomial(r,k-j)/binomial(n+r,k),j,max(0,k-r),min(n,k)) = 1 for n >= 0, r >= 0, 0 <= k <= n+r
sum(sum((2i+1)*(i+j+1)*jacobi(j,2i+1,0,-1)^2,j,0,p-i),i,0,p) = (p+1)^2*(p+2)^2/4 for p >= 0
coefficient((1+x)^n,x,k) = binomial(n,k) for n >= 0, k >= 0`),
  reductions: lines(`
sum((2k+1)*integrate(legendre(k,t),t,-1,x),k,1,n) = legendre(n+1,x) + legendre(n,x) - x - 1 for n >= 0
product(binomial(n,k),k,0,n) = (n!)^(n+1)/product(k!,k,0,n)^2 for n >= 0
sum(integrate(binomial(n,i)*x^i*(1-x)^(n-i)*binomial(n,j)*x^j*(1-x)^(n-j),x,0,1),j,0,n) = 1/(n+1) for n >= 0, 0 <= i <= n
integrate(binomial(n,i)*t^i*(1-t)^(n-i),t,0,x) = sum(binomial(n+1,j)*x^j*(1-x)^(n+1-j),j,i+1,n+1)/(n+1) for n >= 0, 0 <= i <= n
sum((-1)^(n-k)*binomial(n,k)*k^n,k,0,n) = n! for n >= 0
sum((-1)^k*binomial(n,k)*(x+k)^m,k,0,n) = 0 for m >= 0, n >= m+1
integrate(sum(x^k,k,0,n-1),x,0,1) = sum(1/k,k,1,n) for n >= 1
det(matrix(1+kronecker(i,j),i,j,d+1)) = d+2 for d >= 1
det(matrix(min(i,j),i,j,n)) = 1 for n >= 1
det(matrix(2x*kronecker(i,j)+kronecker(abs(i-j),1),i,j,n)) = chebyshev_u(n,x) for n >= 1
det(matrix(1/(i+j-1),i,j,n)) = product(k!,k,1,n-1)^4/product(k!,k,1,2n-1) for n >= 1
det(matrix(binomial(n,i-1)*binomial(n,j-1)/((2n+1)*binomial(2n,i+j-2)),i,j,n+1)) = product((n!)^2/((n+k+1)!*(n-k)!),k,0,n) for n >= 0`),
};
