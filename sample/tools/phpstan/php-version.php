<?php

$parameters = ['phpVersion' => ['min' => 80200, 'max' => 80499]];
$parameters['universalObjectCratesClasses'][] = 'Illuminate\Support\Fluent';

return ['parameters' => $parameters];
