% The 3D baseline of `npm run bench`: only the assembly and the solve of the block cantilever,
% vectorized and with CHOLMOD. Their cost does not depend on the design, which stays uniform.
%
%   octave-cli baseline-3d.m COLUMNS ROWS LAYERS DENSITY REPEATS
inputs = str2double(argv());
[columns, rows, layers, density, repeats] = deal(num2cell(inputs){:});
[lambda, mu] = deal(0.3 / (1.3 * 0.4), 1 / 2.6);

% A unit cube, by 2 x 2 x 2 Gauss points.
[x, y, z] = ndgrid(0:1);
corners = 2 * [x(:), y(:), z(:)]' - 1;
cell_matrix = zeros(24);
for point = corners / sqrt(3)
  factors = (1 + corners .* point) / 2;
  slopes = corners .* prod(factors) ./ factors;
  crossed = reshape(permute(reshape(slopes(:) * slopes(:)', 3, 8, 3, 8), [3 2 1 4]), 24, 24);
  cell_matrix += (lambda * slopes(:) * slopes(:)' + mu * (crossed + kron(slopes' * slopes, eye(3)))) / 8;
end

node = reshape(1:(columns + 1) * (rows + 1) * (layers + 1), columns + 1, rows + 1, layers + 1);
cell_nodes = node(1:columns, 1:rows, 1:layers)(:) + node(1:2, 1:2, 1:2)(:)' - 1;
cell_unknowns = kron(3 * cell_nodes, [1 1 1]) - repmat([2 1 0], 1, 8);
force = full(sparse(3 * node(end, 1, :)(:) - 1, 1, -1, 3 * numel(node), 1));
free = setdiff(1:numel(force), 3 * node(1, :, :)(:) - [2 1 0]);

[a, b] = find(triu(ones(24)));
place = zeros(size(force));
place(free) = 1:numel(free);
[first, second] = deal(place(cell_unknowns(:, a))'(:), place(cell_unknowns(:, b))'(:));
used = find(first & second);
[triplet_rows, triplet_columns] = deal(min(first, second)(used), max(first, second)(used));
upper_entries = cell_matrix(sub2ind([24 24], a, b));
scales = repmat(1e-9 + (1 - 1e-9) * density^3, 1, columns * rows * layers);

for repeat = 1:repeats
  clock = tic;
  values = upper_entries * scales;
  stiffness = sparse(triplet_rows, triplet_columns, values(used), numel(free), numel(free));
  displacement = (stiffness + triu(stiffness, 1)') \ force(free);
  report.seconds(repeat) = toc(clock);
  report.objectives(repeat) = force(free)' * displacement;
end
disp(jsonencode(report));
