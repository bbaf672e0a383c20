% UMFPACK on a matrix in a file of triplets, for a solution of ones. Prints its times and errors as JSON.
file = fopen(argv(){1});
triplets = fread(file, [3, Inf], 'double');
fclose(file);
A = sparse(triplets(1, :), triplets(2, :), triplets(3, :));
b = A * ones(rows(A), 1);

% Whichever way is faster counts: the backslash, or the factors with UMFPACK's own ordering.
tic;
x = A \ b;
backslash = toc;
tic;
[L, U, P, Q, R] = lu(A);
y = Q * (U \ (L \ (P * (R \ b))));
factored = toc;
printf('{"seconds": [%.9g, %.9g], "objectives": [%.3g, %.3g]}\n', backslash, factored, ...
       norm(x - 1, Inf), norm(y - 1, Inf));
