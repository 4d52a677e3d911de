A = [1 0; 0 NaN]; % note
