<?php

declare(strict_types=1);

namespace App\Catalog;

/** @property string $sku */
interface Sellable
{
    public function price(): int;
}
