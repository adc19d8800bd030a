<?php

declare(strict_types=1);

namespace App\Catalog;

final class Plant implements Sellable
{
    public function __construct(public string $sku, private int $cents)
    {
    }

    public function price(): int
    {
        return $this->cents;
    }
}
