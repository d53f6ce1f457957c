\\ Both print what `qeuler terms E --t 1 --format csv` prints.
default(parisizemax, 2^32);
default(debugmem, 0);

header() = print("n,power,coefficient,denominator_power");
show(n, p) = my(c = Vecrev(p)); for(i = 1, #c, print(n, ",", i - 1, ",", c[i], ",0"));

\\ Formula (2): the numerator gathered in a vector, then one exact division.
row(n) =
{
  my(v = vector(n*(n + 1) + 1));
  for(k = 0, n,
    my(b = binomial(2*n, n - k) - binomial(2*n, n - k - 1));
    for(i = -k, k, v[k*(k + 1) - i^2 + 1] += (-1)^i*b));
  header();
  show(n, Polrev(v, 'q) \ (1 - 'q)^(2*n));
}

\\ The continued fraction, expanded as a series. Each level gains a term of precision, which
\\ `cut` throws away again.
rows(last, cut) =
{
  my(f = 1 + O('x^(last + 1)));
  forstep(h = last, 1, -1, f = 1/(1 - ((1 - 'q^h)/(1 - 'q))^2*'x*f + if(cut, O('x^(last + 1)), 0)));
  header();
  for(n = 0, last, show(n, polcoef(f, n, 'x)));
}
