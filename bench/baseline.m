% The baseline of `npm run bench`: the density method on the half MBB beam, written as one would in
% Octave, with vectorized assembly, CHOLMOD's sparse Cholesky and a convolution filter.
%
%   octave-cli baseline.m COLUMNS ROWS RADIUS ITERATIONS
%
% Prints JSON: the objective and the seconds of each iteration, whole and for assembly and solve.
inputs = str2double(argv());
[columns, rows, radius, iterations] = deal(num2cell(inputs){:});
[volume_fraction, penalty, void_ratio, poisson, move] = deal(0.5, 3, 1e-9, 0.3, 0.2);

% A unit square in plane stress, nodes anticlockwise from the lower left, by 2 x 2 Gauss points.
corners = [-1 1 1 -1; -1 -1 1 1];
elasticity = [1 poisson 0; poisson 1 0; 0 0 (1 - poisson) / 2] / (1 - poisson^2);
cell_matrix = zeros(8);
for point = corners / sqrt(3)
  slopes = corners .* flipud(1 + corners .* point) / 2;
  strain = [kron(slopes(1, :), [1 0]); kron(slopes(2, :), [0 1]); reshape(flipud(slopes), 1, 8)];
  cell_matrix += strain' * elasticity * strain / 4;
end

node = reshape(1:(rows + 1) * (columns + 1), rows + 1, columns + 1);
lower_left = node(1:rows, 1:columns)(:);
cell_unknowns = kron(2 * (lower_left + [0, rows + 1, rows + 2, 1]), [1 1]) - repmat([1 0], 1, 4);
unknown_count = 2 * numel(node);
force = full(sparse(2 * node(end, 1), 1, -1, unknown_count, 1));
free = setdiff(1:unknown_count, [2 * node(:, 1) - 1; 2 * node(1, end)]);

% The triplets of the upper triangle, with the supports taken out, are found once. The ordering is
% left to the backslash, which measured faster than chol on a matrix ordered in advance.
[a, b] = find(triu(ones(8)));
place = zeros(unknown_count, 1);
place(free) = 1:numel(free);
[first, second] = deal(place(cell_unknowns(:, a))'(:), place(cell_unknowns(:, b))'(:));
used = find(first & second);
[triplet_rows, triplet_columns] = deal(min(first, second)(used), max(first, second)(used));
upper_entries = cell_matrix(sub2ind([8 8], a, b));

[across, along] = meshgrid(-floor(radius):floor(radius));
cone = max(0, radius - hypot(across, along));
blur = @(field) conv2(field, cone, 'same');
totals = blur(ones(rows, columns));
volume_gradient = blur(1 ./ totals);

design = density = repmat(volume_fraction, rows, columns);
displacement = zeros(unknown_count, 1);
for iteration = 1:iterations
  clock = tic;
  values = upper_entries * (void_ratio + (1 - void_ratio) * density(:)' .^ penalty);
  stiffness = sparse(triplet_rows, triplet_columns, values(used), numel(free), numel(free));
  displacement(free) = (stiffness + triu(stiffness, 1)') \ force(free);
  report.solveSeconds(iteration) = toc(clock);

  local = displacement(cell_unknowns);
  energy = reshape(dot(local * cell_matrix, local, 2), rows, columns);
  benefit = blur(penalty * (1 - void_ratio) * density .^ (penalty - 1) .* energy ./ totals);
  pull = design .* sqrt(max(0, benefit) ./ volume_gradient);
  [least, most, low, high] = deal(max(0, design - move), min(1, design + move), 0, 1e9);
  while (high - low) / (high + low) > 1e-3
    middle = (low + high) / 2;
    design = max(least, min(most, pull / sqrt(middle)));
    if volume_gradient(:)' * design(:) > volume_fraction * numel(design)
      low = middle;
    else
      high = middle;
    end
  end
  density = blur(design) ./ totals;
  report.seconds(iteration) = toc(clock);
  report.objectives(iteration) = force' * displacement;
end
disp(jsonencode(report));
